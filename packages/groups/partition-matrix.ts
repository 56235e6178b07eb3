import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import type { Limits } from '../../foundation/limits.ts';
import { doubleCosets } from './cosets.ts';

/**
 * The sizes of the orbits of `G` on the cosets of `H` in `L`, least first. When G is the Galois group, they are the
 * degrees of the irreducible factors of a separable resolvent of H relative to L.
 */
export function cosetPartition(
  L: PermutationGroup,
  G: PermutationGroup,
  H: PermutationGroup,
  limits?: Partial<Limits>,
): number[] {
  return doubleCosets(L, G, H, limits)
    .map(({ size }) => size)
    .sort((a, b) => a - b);
}

/** The partition matrix of Arnaudiès and Valibouze: a row for each candidate group, a column for each test group. */
export function partitionMatrix(
  L: PermutationGroup,
  candidates: readonly PermutationGroup[],
  tests: readonly PermutationGroup[],
  limits?: Partial<Limits>,
): number[][][] {
  return candidates.map((G) => tests.map((H) => cosetPartition(L, G, H, limits)));
}

/** The groups that `G` induces on its orbits of cosets of `H`, by degree: the Galois groups of those factors. */
export function factorGroups(
  L: PermutationGroup,
  G: PermutationGroup,
  H: PermutationGroup,
  limits?: Partial<Limits>,
): PermutationGroup[] {
  return doubleCosets(L, G, H, limits)
    .map(({ size, moves }) => new PermutationGroup(size, moves))
    .sort((a, b) => a.degree - b.degree);
}
