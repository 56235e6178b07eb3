import { binaryPower } from '../../../categories/basic/iteration.ts';
import { compose, cycleType, identity, type Permutation } from '../../../domains/groups/permutation.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { groupedBy } from '../../../foundation/grouping.ts';

/** The least positive power of a permutation that is the identity. */
export function elementOrder(a: Permutation): bigint {
  return [...new Set(cycleType(a))].map(BigInt).reduce(Integer.lcm, 1n);
}

/** a^k, for a natural number k. */
export function elementPower(a: Permutation, k: bigint): Permutation {
  return binaryPower(compose, identity(a.length), a, k);
}

/** Whether ab = ba. */
export function commute(a: Permutation, b: Permutation): boolean {
  return a.every((image, point) => b[image] === a[b[point]]);
}

/** Whether each two of the permutations commute. */
export function allCommute(elements: readonly Permutation[]): boolean {
  return elements.every((a, i) => elements.every((b, j) => j >= i || commute(a, b)));
}

/** A text that two lists share exactly when they hold each value equally often. */
export function census(values: readonly string[]): string {
  return [...groupedBy(values, (value) => value)]
    .map(([value, { length }]) => `${value}*${length}`)
    .sort()
    .join(' ');
}
