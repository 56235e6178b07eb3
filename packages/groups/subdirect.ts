import { PermutationGroup, spannedByDraws } from '../../domains/groups/permutation-group.ts';
import { identity, onRun, type Permutation, sideBySide } from '../../domains/groups/permutation.ts';
import { seededRandom } from '../../foundation/random.ts';

/** The group that G induces on the points from `start` to before `end`, which it must keep. */
export function restriction(G: PermutationGroup, start: number, end: number): PermutationGroup {
  return new PermutationGroup(
    end - start,
    G.generators.map((g) => onRun(g, start, end)),
  );
}

/** The group that acts as A on the first points, and independently as B on the others. */
export function directProduct(A: PermutationGroup, B: PermutationGroup): PermutationGroup {
  const generators = [
    ...A.generators.map((a) => sideBySide([a, identity(B.degree)])),
    ...B.generators.map((b) => sideBySide([identity(A.degree), b])),
  ];
  return new PermutationGroup(A.degree + B.degree, generators, A.order * B.order);
}

/** Random elements, each outside the span of those before, until they generate the group. */
export function fewGenerators(G: PermutationGroup): readonly Permutation[] {
  const random = seededRandom();
  const span = spannedByDraws(G.degree, G.order, () => G.random(random));
  return span.generators.length < G.generators.length ? span.generators : G.generators;
}
