import { denseValue } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseExquo } from '../../categories/polynomials/dense-division.ts';
import { denseContent, densePrimitivePart } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { RESIDUE_BOUND, residueGcd } from '../kernels/residue-polynomials.ts';
import { abs, gcd, inverseMod, mod, symmetricMod } from './integer-arithmetic.ts';
import { nextPrime } from './primality.ts';

const FIRST_PRIME = 8388617n;

/** The coefficients modulo a word-size number. A leading zero stays. */
export function residuesOf(a: Dense<bigint>, modulus: number): number[] {
  const m = BigInt(modulus);
  const residues: number[] = [];
  for (const c of a) {
    const remainder = Number(c % m);
    residues.push(remainder < 0 ? remainder + modulus : remainder);
  }
  return residues;
}

/** a / b if b divides a. A wrong divisor makes long division explode, so values at one point are divided first. */
export function trialQuotient(Z: GcdDomain<bigint>, a: Dense<bigint>, b: Dense<bigint>): Dense<bigint> | undefined {
  const value = denseValue(Z, b, 3n);
  return value === 0n || denseValue(Z, a, 3n) % value === 0n ? denseExquo(Z, a, b) : undefined;
}

/**
 * The primitive gcd, by Brown's method. No image has too low a degree, so one that divides both is the gcd. There is no
 * result when the primes from `firstPrime` that the kernel takes are too few.
 */
export function primitiveGcd(
  Z: GcdDomain<bigint>,
  a: Dense<bigint>,
  b: Dense<bigint>,
  firstPrime: bigint = FIRST_PRIME,
): Dense<bigint> | undefined {
  const leading = gcd(a.at(-1)!, b.at(-1)!);
  let known: bigint[] = [];
  let modulus = 1n;
  for (let p = firstPrime; p < RESIDUE_BOUND; p = nextPrime(p)) {
    if (a.at(-1)! % p === 0n || b.at(-1)! % p === 0n) continue;
    const image = residueGcd(residuesOf(a, Number(p)), residuesOf(b, Number(p)), Number(p));
    if (image.length === 1) return [1n];
    if (modulus === 1n || image.length < known.length) [known, modulus] = [image.map(() => 0n), 1n];
    if (image.length > known.length) continue;
    const [scale, inverse] = [mod(leading, p), inverseMod(modulus, p)!];
    const digits = known.map((c, i) => symmetricMod((scale * BigInt(image[i]) - (c % p)) * inverse, p));
    known = known.map((c, i) => c + digits[i] * modulus);
    modulus *= p;
    if (digits.some((digit) => digit !== 0n)) continue;
    const candidate = densePrimitivePart(Z, known);
    if (trialQuotient(Z, a, candidate) && trialQuotient(Z, b, candidate)) return candidate;
  }
  return undefined;
}

/** The gcd of two non-zero integer polynomials, with a positive leading coefficient, unless the primes run out. */
export function integerPolynomialGcd(
  Z: GcdDomain<bigint>,
  a: Dense<bigint>,
  b: Dense<bigint>,
): Dense<bigint> | undefined {
  const content = abs(denseContent(Z, b.concat(a)));
  if (a.length === 1 || b.length === 1) return [content];
  return primitiveGcd(Z, a, b)?.map((c) => c * content);
}
