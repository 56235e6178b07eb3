import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { cycles, identity, invert, type Permutation } from '../../domains/groups/permutation.ts';
import type { ChainLevel } from '../../domains/groups/stabilizer-chain.ts';

/**
 * A permutation σ with σUσ⁻¹ = V, if there is one. The search chooses σ on a base that follows the cycles of U's
 * generators, up to the stabilizer in V of the choices made, and gives up where a conjugated generator leaves V.
 */
export function findConjugator(U: PermutationGroup, V: PermutationGroup): Permutation | undefined {
  if (U.degree !== V.degree || U.order !== V.order) return undefined;
  const alongCycles = U.generators.flatMap((g) => cycles(g).sort((a, b) => b.length - a.length)).flat();
  const base = [...new Set([...alongCycles, ...identity(U.degree)])];
  const place = invert(base);
  const shapes = base.map((_, depth) => orbitSizes(U.stabilizer(...base.slice(0, depth))));

  const extend = (levels: readonly ChainLevel[], stabilizer: PermutationGroup): Permutation | undefined => {
    const depth = levels.length;
    const images = levels.map(({ point }) => point);
    const conjugates = U.generators.map((g) => base.map((point) => images[place[g[point]]]));
    if (!conjugates.every((partial) => siftsPartly(partial, levels))) return undefined;
    if (depth === base.length) return place.map((k) => images[k]);
    const sizes = orbitSizes(stabilizer);
    if (String(sizes.toSorted()) !== String(shapes[depth].toSorted())) return undefined;
    for (const [image] of stabilizer.orbits()) {
      if (images.includes(image) || sizes[image] !== shapes[depth][base[depth]]) continue;
      const found = extend([...levels, stabilizer.chainFrom([image]).levels[0]], stabilizer.stabilizer(image));
      if (found) return found;
    }
    return undefined;
  };
  return extend([], V);
}

/** For each point, the size of its orbit. */
function orbitSizes(G: PermutationGroup): number[] {
  const sizes: number[] = [];
  for (const orbit of G.orbits()) for (const point of orbit) sizes[point] = orbit.length;
  return sizes;
}

/** Whether some element has these images of the base points, as far as they are known without a gap. */
function siftsPartly(images: readonly (number | undefined)[], levels: readonly ChainLevel[]): boolean {
  for (const [depth, { transversal }] of levels.entries()) {
    const image = images[depth];
    if (image === undefined) return true;
    const step = transversal[image];
    if (!step) return false;
    images = images.map((point) => (point === undefined ? point : step.indexOf(point)));
  }
  return true;
}
