import { expect } from 'vitest';
import { seededRandom } from '../../../foundation/random.ts';
import { cycleType, PermutationGroup, symmetricGroup } from '../../../domains/groups/index.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { identifyGroup, isPrimitive, isSolvable, type TransitiveGroup } from '../../../packages/groups/index.ts';

/** The facts of one line, against a chain that is not told the order. */
export function checkGroup(standard: TransitiveGroup): void {
  const G = new PermutationGroup(standard.degree, standard.group.generators);
  const { order, solvable, primitive, label } = standard;
  expect([G.order, G.isTransitive(), isSolvable(G), isPrimitive(G)], label).toEqual([order, true, solvable, primitive]);
  const random = seededRandom();
  const listed = order <= 300n;
  const met = new Set(
    (listed ? G.elements() : identity(60).map(() => G.random(random))).map((g) => String(cycleType(g))),
  );
  const tabulated = new Set(standard.cycleTypes.map(String));
  expect(
    [...met].filter((type) => !tabulated.has(type)),
    label,
  ).toEqual([]);
  if (listed) expect(met.size, label).toBe(tabulated.size);
}

/** Each subgroup lies in its parent, and the parent moves its invariant. */
export function checkInclusions(standard: TransitiveGroup): void {
  for (const H of standard.maximalSubgroups) {
    const where = `${H.standard.label} in ${standard.label}`;
    expect(H.group.isSubgroupOf(standard.group) && H.index > 1, where).toBe(true);
    const { invariant } = H;
    const value = invariant.fingerprint(identity(standard.degree));
    expect(
      H.group.generators.every((h) => invariant.fingerprint(h) === value),
      where,
    ).toBe(true);
    expect(
      standard.group.generators.some((g) => invariant.fingerprint(g) !== value),
      where,
    ).toBe(true);
  }
}

/** A random conjugate finds its way down from the symmetric group to its own label. */
export function checkIdentification(standard: TransitiveGroup): void {
  const U = standard.group.conjugate(symmetricGroup(standard.degree).random(seededRandom(standard.number)));
  const found = identifyGroup(U);
  expect(found.standard.label).toBe(standard.label);
  expect(standard.group.conjugate(found.conjugator).isSubgroupOf(U)).toBe(true);
}
