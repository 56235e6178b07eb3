import { denseValue } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseExquo } from '../../categories/polynomials/dense-division.ts';
import { denseContent, densePrimitivePart } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { begin, put, take } from '../kernels/residues.ts';
import { NO_CONGRUENCES, withImage } from './chinese-remainder.ts';
import { abs, gcd } from './integer-arithmetic.ts';
import { primesBetween } from './primes.ts';
import { residuesOf, SMALL_PRIME_BOUND, wordProduct } from './word-arithmetic.ts';

/** Near 2^23 the kernel adds hundreds of products before it reduces, and there are primes to spare. */
const FIRST_PRIME = 2 ** 23;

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
  firstPrime: number = FIRST_PRIME,
): Dense<bigint> | undefined {
  const leading = gcd(a.at(-1)!, b.at(-1)!);
  let known = NO_CONGRUENCES;
  for (const p of primesBetween(firstPrime, SMALL_PRIME_BOUND)) {
    const [f, g] = [residuesOf(a, p), residuesOf(b, p)];
    if (f.at(-1) === 0 || g.at(-1) === 0) continue;
    const image = take(begin(p).gcd(put(f), put(g)));
    if (image.length === 1) return [1n];
    if (known.modulus > 1n && image.length > known.values.length) continue;
    const [before, [scale]] = [known.values, residuesOf([leading], p)];
    known = withImage(
      known,
      image.map((c) => wordProduct(c, scale, p)),
      p,
    );
    if (known.values.some((c, i) => c !== before[i])) continue;
    const candidate = densePrimitivePart(Z, known.values);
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
