import type { Permutation } from '../../../domains/groups/permutation.ts';
import { pointOrbits } from '../../../domains/groups/point-orbits.ts';
import { mix } from '../../../foundation/mix.ts';

const known = new WeakMap<readonly Permutation[], number[][]>();

/** A hash of the cells that the image under g of each orbit of `rest` meets. All of the coset g·⟨rest⟩ have the same. */
export function orbitDigest(cells: ArrayLike<number>, g: Permutation, rest: readonly Permutation[]): number {
  if (!known.has(rest)) known.set(rest, pointOrbits(g.length, rest));
  let digest = 0;
  for (const orbit of known.get(rest)!) for (const q of orbit) digest = (digest + mix(orbit[0], cells[g[q]])) | 0;
  return digest;
}
