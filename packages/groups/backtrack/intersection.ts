import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { compose, identity, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import { pointOrbits } from '../../../domains/groups/point-orbits.ts';
import type { Control } from '../../../foundation/control.ts';
import { checkSameDegree } from '../subgroup-checks.ts';
import { orbitDigest } from './orbit-digest.ts';
import { type SearchNode, subgroupSearch } from './subgroup-search.ts';

/** The elements of the second group with the images chosen so far: `element` times its stabilizer at `depth`. */
interface CosetNode extends SearchNode {
  readonly element: Permutation;
  readonly depth: number;
}

/** The elements that lie in both groups. The search in the smaller follows a chain of the larger on the same base. */
export function intersection(G: PermutationGroup, H: PermutationGroup, control?: Control): PermutationGroup {
  checkSameDegree(G, H);
  if (G.order > H.order) return intersection(H, G, control);
  if (G.isSubgroupOf(H)) return G;
  const n = G.degree;
  const base = G.chain.movingLevels.map(({ point }) => point);
  const { levels } = H.chainFrom(base);
  const orbits = levels.slice(0, base.length + 1).map(({ generators }) => pointOrbits(n, generators));

  function nodeOf(element: Permutation, depth: number, g: Permutation, rest: readonly Permutation[]): CosetNode {
    const cells = new Int32Array(n);
    for (const orbit of orbits[depth]) for (const q of orbit) cells[element[q]] = orbit[0];
    return { element, depth, cells, digest: orbitDigest(cells, g, rest) };
  }
  function refine(parent: CosetNode, g: Permutation, point: number, rest: readonly Permutation[]): CosetNode {
    const step = levels[parent.depth].transversal[invert(parent.element)[g[point]]];
    return nodeOf(compose(parent.element, step), parent.depth + 1, g, rest);
  }
  const root = nodeOf(identity(n), 0, identity(n), G.generators);
  return subgroupSearch(G, { base, root, refine, holds: (g) => H.contains(g) }, control);
}
