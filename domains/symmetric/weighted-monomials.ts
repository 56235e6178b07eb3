import type { Exponents } from '../../categories/polynomials/monomials.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';

/** The monomials of one degree, when variable v has degree `weights[v]`, greatest first in reverse lexicographic order. */
export function monomialsOfDegree(degree: number, weights: readonly number[]): Exponents[] {
  const found: Exponents[] = [];
  const exponents = weights.map(() => 0);
  function choose(v: number, left: number): void {
    if (v === 0) {
      if (left >= 0 && left % weights[0] === 0) found.push(exponents.with(0, left / weights[0]));
      return;
    }
    for (let e = 0; e * weights[v] <= left; e++) {
      exponents[v] = e;
      choose(v - 1, left - e * weights[v]);
    }
  }
  choose(weights.length - 1, degree);
  return found;
}

/** How many such monomials each degree up to `most` has. Past 2^53 the counts are approximate. */
export function monomialCounts(most: number, weights: readonly number[]): Float64Array {
  checkEngineCap(ENGINE_CAPS.listLength, most, 'the degree of a symmetric polynomial');
  const counts = new Float64Array(most + 1);
  counts[0] = 1;
  for (const weight of weights) for (let d = weight; d <= most; d++) counts[d] += counts[d - weight];
  return counts;
}

/** The weights 1, …, n of the elementary symmetric polynomials. */
export const elementaryWeights = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1);

/**
 * How many partitions of each weight up to `most` have at most `length` parts of at most `largest`: the coefficients of
 * a Gaussian binomial. They are symmetric, which keeps the subtractions away from the small counts at the far end.
 */
export function partitionCounts(most: number, length: number, largest: number): Float64Array {
  checkEngineCap(ENGINE_CAPS.listLength, most, 'the degree of a symmetric polynomial');
  const area = length * largest;
  const half = Math.min(most, Math.floor(area / 2));
  const counts = monomialCounts(half, elementaryWeights(length));
  for (let step = largest + 1; step <= largest + length; step++) {
    for (let d = half; d >= step; d--) counts[d] -= counts[d - step];
  }
  return Float64Array.from({ length: most + 1 }, (_, d) => Math.abs(counts[Math.min(d, area - d)] ?? 0));
}
