// At an integer m beyond the bound b on the roots, a factor of degree d has a value above (|m| - b)^d. So a value of f
// with few prime factors leaves room for few factors (Lehobey, theorems 5.9 and 5.11).
import { denseValue } from '../../../categories/polynomials/dense-arithmetic.ts';
import { DegreeSet } from '../../../domains/factored/degree-set.ts';
import type { IntegerStage } from '../../../domains/factored/stage.ts';
import { abs } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { nthPrime } from '../../../domains/numbers/primes.ts';
import { boundsOf } from '../recombination/bounds.ts';

/** Values are factored by trial division, which proves their primes. A probable prime would prove nothing. */
const VALUE_BITS = 28;
/** The distances beyond the bound at which values are taken. */
const POINTS = [1, -1, 2, -2, 3, -3];

/** The prime factors, ascending, each as often as it divides. */
function primeFactors(value: number): number[] {
  const factors: number[] = [];
  for (let i = 0, p = 2; p * p <= value; p = nthPrime(++i)) {
    for (; value % p === 0; value /= p) factors.push(p);
  }
  return value > 1 ? [...factors, value] : factors;
}

/** How many integers above `least` can multiply to the product of these primes, at most. */
function mostFactors(primes: readonly number[], least: number): number {
  const large = primes.filter((p) => p > least).length;
  let rest = primes.reduce((product, p) => (p > least ? product : product * p), 1);
  let small = 0;
  for (; rest > least; rest /= Math.floor(least) + 1) small++;
  return large + Math.min(small, (primes.length - large) >> 1);
}

/** Bounds the number of factors by a few small values. */
export const brillhartMonagan: IntegerStage = {
  name: 'brillhart-monagan',
  once: true,
  step({ polynomial: f, degree, degrees, most: known }) {
    // The bound is at least 2, so the values have more than 1.5 bits for each unit of the degree.
    if (degree > VALUE_BITS / 1.5) return undefined;
    const bound = Math.ceil(2 ** boundsOf(f).root);
    if (degree * Math.log2(bound + 1) > VALUE_BITS) return undefined;
    let most = known;
    for (const distance of POINTS) {
      const value = Number(abs(denseValue(Integer, f, BigInt(distance + Math.sign(distance) * bound))));
      if (most === 1 || value > 2 ** VALUE_BITS) continue;
      const least = Math.abs(distance) ** DegreeSet.leastPositive(degrees);
      most = Math.min(most, mostFactors(primeFactors(value), least));
    }
    return most < known ? [{ kind: 'count', most }] : undefined;
  },
};
