import { checkPoints, type PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity, type Permutation } from '../../../domains/groups/permutation.ts';
import type { Control } from '../../../foundation/control.ts';
import { mix } from '../../../foundation/mix.ts';
import { orbitDigest } from './orbit-digest.ts';
import { type SearchNode, type SubgroupProperty, subgroupSearch } from './subgroup-search.ts';

/**
 * The elements of G that keep the colour of every point. The search is quickest when `base` places related points
 * together. It prunes where an orbit of the next stabilizer meets other colours than its image does.
 */
export function colourStabilizer(
  G: PermutationGroup,
  colours: readonly number[],
  base: readonly number[] = [],
  control?: Control,
): PermutationGroup {
  const refine: SubgroupProperty['refine'] = ({ cells }, g, _, rest) => ({
    cells,
    digest: orbitDigest(cells, g, rest),
  });
  const holds = (g: Permutation): boolean => g.every((image, q) => colours[image] === colours[q]);
  return subgroupSearch(G, { base, root: { cells: colours, digest: 0 }, refine, holds }, control);
}

/** The elements of G that carry a set of points onto itself. */
export function setStabilizer(G: PermutationGroup, points: readonly number[], control?: Control): PermutationGroup {
  checkPoints(points, G.degree);
  const set = new Set(points);
  const colours = identity(G.degree).map((q) => Number(set.has(q)));
  const smaller = identity(G.degree).filter((q) => set.has(q) === 2 * set.size <= G.degree);
  return colourStabilizer(G, colours, smaller, control);
}

/** How often each point takes in the colours of its neighbours, after a point is singled out. */
const REFINING_ROUNDS = 2;

/**
 * The elements of G that keep the colour of every pair of points: `colours[a][b]`, a symmetric matrix. The search
 * singles out a point and refines the partition, as in McKay's graph isomorphism. It starts at the points of `focus`,
 * outside which G should keep the colours anyway.
 */
export function graphStabilizer(
  G: PermutationGroup,
  colours: readonly (readonly number[])[],
  focus: readonly number[] = identity(G.degree),
  control?: Control,
): PermutationGroup {
  const n = G.degree;
  function singleOut(parent: SearchNode, point: number): SearchNode {
    let cells = Int32Array.from(parent.cells).with(point, mix(parent.cells[point], -2));
    const isDiscrete = new Set(cells).size === n;
    for (let round = 0; round < (isDiscrete ? 0 : REFINING_ROUNDS); round++) {
      const before = cells;
      cells = before.map((own, a) => {
        let digest = mix(own, -3);
        for (let b = 0, row = colours[a]; b < n; b++) digest = (digest + mix(before[b], row[b])) | 0;
        return digest;
      });
    }
    let digest = 0;
    for (let b = 0; b < n; b++) digest = (digest + mix(cells[b], colours[point][b])) | 0;
    return { cells, digest };
  }

  const root: SearchNode = { cells: new Int32Array(n), digest: 0 };
  // A point of the largest cell settles the most, so a wrong choice is met before many independent ones.
  const base: number[] = [];
  for (let node: SearchNode = root; base.length < focus.length; node = singleOut(node, base.at(-1)!)) {
    const { cells } = node;
    const sizes = new Map<number, number>();
    for (const q of focus) sizes.set(cells[q], (sizes.get(cells[q]) ?? 0) + 1);
    if (sizes.size === focus.length) break;
    base.push(focus.reduce((best, q) => (sizes.get(cells[q])! > sizes.get(cells[best])! ? q : best)));
  }
  const holds = (g: Permutation): boolean =>
    colours.every((row, a) => row.every((colour, b) => colours[g[a]][g[b]] === colour));
  const refine: SubgroupProperty['refine'] = (parent, g, point) => singleOut(parent, g[point]);
  return subgroupSearch(G, { base: [...base, ...focus], root, refine, holds }, control);
}
