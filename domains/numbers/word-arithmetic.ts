// Residues held in a `number`, which is many times faster than a `bigint`.

/** A modulus below it is word-size. */
export const WORD_BOUND = 2 ** 32;

/** Modulo a number below it, a double holds the sum of two products of residues exactly. */
export const SMALL_PRIME_BOUND = 2 ** 26;

/** a·b modulo a word-size m, for residues in [0, m). A double holds 53 bits, so a long factor is split in halves. */
export function wordProduct(a: number, b: number, m: number): number {
  return m < SMALL_PRIME_BOUND ? reduced(a * b, m) : reduced(reduced((a >>> 16) * b, m) * 65536 + (a & 0xffff) * b, m);
}

/** n modulo m, for 0 ≤ n ≤ 2^52, where the rounded quotient has the right floor. `%` on doubles is far slower. */
const reduced = (n: number, m: number): number => (n - Math.floor(n / m) * m) >>> 0;

/** The inverse of a non-zero residue modulo a word-size prime. */
export function wordInverse(a: number, p: number): number {
  let [r, s, nextR, nextS] = [p, 0, a, 1];
  while (nextR !== 0) {
    const q = Math.floor(r / nextR);
    [r, s, nextR, nextS] = [nextR, nextS, r - q * nextR, s - q * nextS];
  }
  return s < 0 ? s + p : s;
}

/** Each integer modulo a word-size number, in [0, modulus). Zeros at the end stay. */
export function residuesOf(a: readonly bigint[], modulus: number): number[] {
  const m = BigInt(modulus);
  const residues: number[] = [];
  for (const c of a) {
    const remainder = Number(c % m);
    residues.push(remainder < 0 ? remainder + modulus : remainder);
  }
  return residues;
}
