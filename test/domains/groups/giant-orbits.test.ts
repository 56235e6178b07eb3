import { expect, test } from 'vitest';
import { PermutationGroup } from '../../../domains/index.ts';
import { fromCycles, identity, sideBySide } from '../../../domains/groups/permutation.ts';
import { factorial } from '../../../domains/numbers/integer-arithmetic.ts';

const cycle = (n: number) => fromCycles(n, [identity(n)]);
const swap = (n: number) => fromCycles(n, [[0, 1]]);

// An odd cycle and a swap generate a symmetric group, and the signs agree on every orbit.
test.each([
  [11, 5, (factorial(11) * factorial(5)) / 2n],
  [11, 7, (factorial(11) * factorial(7)) / 2n],
  [31, 3, factorial(31) * 3n],
  [9, 9, factorial(9)],
])('symmetric groups side by side on %i and %i points', (m, n, order) => {
  const generators = [sideBySide([cycle(m), cycle(n)]), sideBySide([swap(m), swap(n)])];
  expect(new PermutationGroup(m + n, generators).order).toBe(order);
});
