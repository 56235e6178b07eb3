import { expect } from 'vitest';
import { PermutationGroup, symmetricGroup } from '../../../domains/groups/index.ts';
import { spannedByDraws } from '../../../domains/groups/permutation-group.ts';
import type { Random } from '../../../foundation/random.ts';
import { labelledGroup, labelOf } from '../../../packages/groups/labels/label.ts';

/** The numbers of transitive groups of degrees 16 to 31, from Hulpke's classification. */
export const COUNTS = [1954, 10, 983, 8, 1117, 164, 59, 7, 25000, 211, 96, 2392, 1854, 8, 5712, 12].map(
  (count, i) => [16 + i, count] as const,
);

/** A random conjugate with random generators, some of them redundant. */
export function disguised(G: PermutationGroup, random: Random): PermutationGroup {
  const { generators } = spannedByDraws(G.degree, G.order, () => G.random(random));
  const spare = Array.from({ length: random.below(4) }, () => G.random(random));
  const renaming = symmetricGroup(G.degree).random(random);
  return new PermutationGroup(G.degree, [...spare, ...generators], G.order).conjugate(renaming);
}

/** The group with this label gets it back in disguise. */
export function checkLabel(label: string, random: Random): void {
  expect(labelOf(disguised(labelledGroup(label).group, random)).label).toBe(label);
}
