import type { Permutation } from '../../domains/groups/permutation.ts';
import { seededRandom } from '../../foundation/random.ts';

/** Sets on at most this many points are looked up in a table with an entry for every subset. */
const MOST_TABULATED_POINTS = 16;

/** The number of the image under σ of the set that is listed in `points` from index `at`. */
export type SetNumbering = (sigma: Permutation, points: readonly number[], at: number) => number;

/**
 * Finds distinct k-sets of any number of points in their list. Each point has a code, and a set is known by the sum of
 * its codes, which needs no sorting. The image that is asked for must be in the list.
 */
export function setNumbering(sets: readonly (readonly number[])[], degree: number): SetNumbering {
  const support = new Set(sets.flat());
  return support.size <= MOST_TABULATED_POINTS ? byBitMasks(sets, [...support], degree) : byRandomCodes(sets, degree);
}

function byBitMasks(sets: readonly (readonly number[])[], support: readonly number[], degree: number): SetNumbering {
  const k = sets[0].length;
  const bits = new Int32Array(degree);
  support.forEach((point, i) => (bits[point] = 1 << i));
  const numbers = new Int32Array(1 << support.length);
  sets.forEach((set, i) => (numbers[set.reduce((mask, point) => mask | bits[point], 0)] = i));
  return (sigma, points, at) => {
    let mask = 0;
    for (let i = at + k - 1; i >= at; i--) mask |= bits[sigma[points[i]]];
    return numbers[mask];
  };
}

/** The codes are drawn until no two sets have one sum. They are small enough for every sum to be exact. */
function byRandomCodes(sets: readonly (readonly number[])[], degree: number): SetNumbering {
  const k = sets[0].length;
  const random = seededRandom();
  for (;;) {
    const codes = Float64Array.from({ length: degree }, () =>
      Math.floor((random.below(2 ** 20) * 2 ** 32 + random.below(2 ** 32)) / k),
    );
    const numbers = new Map(sets.map((set, i) => [set.reduce((sum, point) => sum + codes[point], 0), i]));
    if (numbers.size < sets.length) continue;
    return (sigma, points, at) => {
      let sum = 0;
      for (let i = at + k - 1; i >= at; i--) sum += codes[sigma[points[i]]];
      return numbers.get(sum) as number;
    };
  }
}
