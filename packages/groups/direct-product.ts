import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { identity, sideBySide } from '../../domains/groups/permutation.ts';

/** The group that acts as A on the first points, and independently as B on the others. */
export function directProduct(A: PermutationGroup, B: PermutationGroup): PermutationGroup {
  const generators = [
    ...A.generators.map((a) => sideBySide([a, identity(B.degree)])),
    ...B.generators.map((b) => sideBySide([identity(A.degree), b])),
  ];
  return new PermutationGroup(A.degree + B.degree, generators, A.order * B.order);
}
