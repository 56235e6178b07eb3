import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { conjugate, type Permutation } from '../../domains/groups/permutation.ts';
import { InvalidError } from '../../foundation/errors.ts';

/** Whether gHg⁻¹ = H. */
export const normalizes = (g: Permutation, H: PermutationGroup): boolean =>
  H.generators.every((h) => H.contains(conjugate(h, g)));

/** Refuses two groups on different points. */
export function checkSameDegree(G: PermutationGroup, H: PermutationGroup): void {
  if (G.degree !== H.degree) throw new InvalidError(`the groups must have one degree, not ${G.degree} and ${H.degree}`);
}

/** Refuses an N that is no normal subgroup of G. */
export function checkNormal(G: PermutationGroup, N: PermutationGroup): void {
  checkSameDegree(G, N);
  if (N.isSubgroupOf(G) && G.generators.every((g) => normalizes(g, N))) return;
  throw new InvalidError(`${N} is not a normal subgroup of ${G}`);
}
