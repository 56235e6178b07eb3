// The modular gcd over a number field (Langemyr and McCallum, 1989), with Encarnación's rational reconstruction (1995).
import { mapIfCan, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision, denseExquo } from '../../../categories/polynomials/dense-division.ts';
import { isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import type { ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { wordPrimes } from '../../../domains/kernels/word-primes.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { abs, integerRoot, inverseMod, mod } from '../../../domains/numbers/integer-arithmetic.ts';
import { Rational } from '../../../domains/numbers/rational.ts';

type Polynomial = Dense<Dense<Rational>>;

/** The monic gcd in (F_p[a]/m)[x], unless p divides a denominator, ramifies or makes Euclid meet a zero divisor. */
function gcdModulo(
  modulus: Dense<Rational>,
  f: Polynomial,
  g: Polynomial,
  p: number,
): Dense<Dense<number>> | undefined {
  const F = ZmodP(p);
  const image = (a: Dense<Rational>): Dense<number> | undefined => {
    const residues = mapIfCan(a, (c) => F.exquo(F.fromInteger(c.numerator), F.fromInteger(c.denominator)));
    return residues && trimmed(F, residues);
  };
  const m = image(modulus);
  let [a, b]: (Dense<Dense<number>> | undefined)[] = [mapIfCan(f, image), mapIfCan(g, image)];
  if (!m || !a || !b || !isSquareFree(F, m)) return undefined;
  const A = quotientAlgebra(F, m, 'a');
  while (b.length > 0) {
    const inverse = A.recip(b.at(-1)!);
    if (inverse === undefined) return undefined;
    const monic: Dense<Dense<number>> = b.map((c) => A.mul(c, inverse));
    [a, b] = [monic, denseDivision(A, trimmed(A, a), monic).remainder];
  }
  return a;
}

/** The fraction with this residue whose two parts are at most `bound` (Wang, 1981). */
function reconstruct(residue: bigint, modulus: bigint, bound: bigint): Rational | undefined {
  let [r, s, nextR, nextS] = [modulus, 0n, residue, 1n];
  while (nextR > bound) {
    const q = r / nextR;
    [r, s, nextR, nextS] = [nextR, nextS, r - q * nextR, s - q * nextS];
  }
  return abs(nextS) <= bound ? Rational.fraction(nextR, nextS) : undefined;
}

/** The monic gcd of non-zero polynomials. No image has a lower degree, so a common divisor of its degree is proven. */
export function numberFieldGcd(L: ExtensionField<Rational>, f: Polynomial, g: Polynomial): Polynomial | undefined {
  let [residues, modulus, nextTrial]: [bigint[][], bigint, bigint] = [[], 1n, 1n];
  for (const prime of wordPrimes()) {
    const image = gcdModulo(L.modulus, f, g, prime);
    if (image?.length === 1) return [L.one];
    if (!image || (modulus > 1n && image.length > residues.length)) continue;
    if (image.length !== residues.length) {
      [residues, modulus, nextTrial] = [image.map(() => Array<bigint>(L.rank).fill(0n)), 1n, 1n];
    }
    const p = BigInt(prime);
    const inverse = inverseMod(modulus, p)!;
    residues = residues.map((row, k) =>
      row.map((c, i) => c + modulus * mod((BigInt(image[k][i] ?? 0) - c) * inverse, p)),
    );
    modulus *= p;
    if (modulus < nextTrial) continue;
    nextTrial = modulus * integerRoot(modulus);
    // The margin makes a fraction found by chance, and so a long failing division, rare.
    const bound = integerRoot(modulus >> 16n);
    const rows = mapIfCan(residues, (row) => mapIfCan(row, (c) => reconstruct(c, modulus, bound)));
    const candidate = rows?.map((row) => trimmed(Rational, row));
    if (candidate && denseExquo(L, f, candidate) && denseExquo(L, g, candidate)) return candidate;
  }
  return undefined;
}
