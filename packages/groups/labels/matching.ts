// Conjugacy in S_n of one transitive group with each of several others, by individualization and refinement. What is
// learnt of the one group is kept from search to search, which `findConjugator` cannot do.
import { identity, type Permutation } from '../../../domains/groups/permutation.ts';
import type { Colouring } from '../backtrack/colouring.ts';
import { type Coset, Probes } from '../backtrack/probes.ts';

/**
 * A σ with σVσ⁻¹ = U if there is one, for groups given by their colourings with no chosen point. It chooses σ point by
 * point, up to the stabilizer in U of the images so far. A branch ends where the colours differ, or where no element of
 * U agrees with a conjugated element of V. A σ that is returned has thus been seen to carry V's generators into U.
 */
export function matchGroups(V: Colouring, U: Colouring): Permutation | undefined {
  if (V.stabilizer.order !== U.stabilizer.order) return undefined;
  const probes = new Probes(V);
  const sigma = identity(V.colours.length).slice();

  const extend = (depth: number, colouring: Colouring, cosets: readonly Coset[], used: number): boolean => {
    if (depth === sigma.length) return true;
    const step = probes.steps[depth];
    for (const image of colouring.stabilizer.representatives) {
      if (colouring.colours[image] !== step.colour || used & (1 << image)) continue;
      sigma[step.point] = image;
      const narrowed = probes.narrow(cosets, step, sigma);
      if (!narrowed) continue;
      const next = colouring.choosing(image);
      if (next.hash === step.hash && extend(depth + 1, next, narrowed, used | (1 << image))) return true;
    }
    return false;
  };
  return extend(0, U, probes.start(U.stabilizer), 0) ? sigma : undefined;
}
