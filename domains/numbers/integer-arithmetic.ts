// Functions on bare integers, below the domains that are built from them.

export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

/** The residue in [0, m). */
export function mod(a: bigint, m: bigint): bigint {
  const remainder = a % m;
  return remainder < 0n ? remainder + m : remainder;
}

/** The residue in (-m/2, m/2]. */
export function symmetricMod(a: bigint, m: bigint): bigint {
  const residue = mod(a, m);
  return 2n * residue > m ? residue - m : residue;
}

/** The number of bits of |a|. That of zero is 0. */
export function bitLength(a: bigint): number {
  const approximation = Math.abs(Number(a));
  if (approximation < 2 ** 32) return 32 - Math.clz32(approximation);
  const hex = abs(a).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** Lehmer's gcd (Knuth, Algorithm 4.5.2L): Euclid runs on the leading 50 bits, and the long numbers catch up. */
export function gcd(a: bigint, b: bigint): bigint {
  [a, b] = [abs(a), abs(b)];
  if (a < b) [a, b] = [b, a];
  let shift = b >> 128n === 0n ? 0 : bitLength(a);
  while (b >> 128n !== 0n) {
    while (a >> BigInt(shift) === 0n) shift -= 50;
    shift += bitLength(a >> BigInt(shift)) - 50;
    let [u, v] = [Number(a >> BigInt(shift)), Number(b >> BigInt(shift))];
    let [A, B, C, D] = [1, 0, 0, 1];
    while (v + C !== 0 && v + D !== 0) {
      const q = Math.floor((u + A) / (v + C));
      if (q !== Math.floor((u + B) / (v + D))) break;
      [A, B, C, D, u, v] = [C, D, A - q * C, B - q * D, v, u - q * v];
    }
    [a, b] = B === 0 ? [b, a % b] : [BigInt(A) * a + BigInt(B) * b, BigInt(C) * a + BigInt(D) * b];
  }
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** a^n modulo m. */
export function powMod(a: bigint, n: bigint, m: bigint): bigint {
  let result = 1n % m;
  for (const bit of n.toString(2)) result = bit === '1' ? (((result * result) % m) * a) % m : (result * result) % m;
  return mod(result, m);
}

/** The inverse of `a` modulo `m`, if they are coprime. */
export function inverseMod(a: bigint, m: bigint): bigint | undefined {
  let [r, s, nextR, nextS] = [m, 0n, mod(a, m), 1n];
  while (nextR !== 0n) {
    const q = r / nextR;
    [r, s, nextR, nextS] = [nextR, nextS, r - q * nextR, s - q * nextS];
  }
  return r === 1n ? mod(s, m) : undefined;
}

/** The greatest integer whose k-th power is at most `a`, by Newton's method from above. */
export function integerRoot(a: bigint, k: number = 2): bigint {
  if (a < 2n) return a;
  const n = BigInt(k);
  let root = 1n << BigInt(Math.ceil(bitLength(a) / k));
  for (;;) {
    const next = ((n - 1n) * root + a / root ** (n - 1n)) / n;
    if (next >= root) return root;
    root = next;
  }
}

export function factorial(n: number): bigint {
  let product = 1n;
  for (let k = 2n; k <= n; k++) product *= k;
  return product;
}

export function binomial(n: number, k: number): bigint {
  if (k < 0 || k > n) return 0n;
  let product = 1n;
  for (let i = 1; i <= Math.min(k, n - k); i++) product = (product * BigInt(n - i + 1)) / BigInt(i);
  return product;
}
