import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { compose, identity, type Permutation } from '../../../domains/groups/permutation.ts';
import type { ChainLevel } from '../../../domains/groups/stabilizer-chain.ts';
import { imagesUnder } from '../../../foundation/combinatorics/orbit-search.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';

/** What is known once the images of some base points are chosen. Equal digests prove nothing; unequal ones prune. */
export interface SearchNode {
  /** For each point, a digest that a wanted element carries from the identity's node to its own. */
  readonly cells: ArrayLike<number>;
  /** The same for every wanted element at one depth. */
  readonly digest: number;
}

/** A property of permutations that defines a subgroup, and how to see early that it will fail. */
export interface SubgroupProperty {
  /** The first points of the base, in the order that prunes best. */
  readonly base: readonly number[];
  readonly root: SearchNode;
  /** The node of the elements that agree with `g` up to the base point `point`. `rest` generates its stabilizer. */
  refine(parent: SearchNode, g: Permutation, point: number, rest: readonly Permutation[]): SearchNode;
  holds(g: Permutation): boolean;
}

/** The nodes between two reports of progress. */
const NODES_BETWEEN_REPORTS = 1 << 10;

/**
 * The elements of G that have a property (Sims's backtrack). The subgroup is built from the deepest level up, so one
 * element for each new orbit of a base point is enough.
 */
export function subgroupSearch(G: PermutationGroup, property: SubgroupProperty, control?: Control): PermutationGroup {
  const levels: readonly ChainLevel[] = G.chainFrom(property.base).levels.filter(({ orbit }) => orbit.length > 1);
  const refine = (parent: SearchNode, g: Permutation, depth: number): SearchNode =>
    property.refine(parent, g, levels[depth].point, levels[depth + 1]?.generators ?? []);
  const one = identity(G.degree);
  const wanted = [property.root];
  for (const depth of levels.keys()) wanted.push(refine(wanted[depth], one, depth));

  let nodes = 0;
  /** An element with the property that agrees with `g` before this depth, and here sends the base point to g(q). */
  function through(q: number, depth: number, g: Permutation, parent: SearchNode): Permutation | undefined {
    const { point, transversal } = levels[depth];
    if (parent.cells[g[q]] !== wanted[depth].cells[point]) return undefined;
    nodes++;
    if (nodes % NODES_BETWEEN_REPORTS === 0) checkpoint(control, 'searching for a stabilizer', nodes);
    const next = compose(g, transversal[q]);
    if (depth + 1 === levels.length) return property.holds(next) ? next : undefined;
    const node = refine(parent, next, depth);
    if (node.digest !== wanted[depth + 1].digest) return undefined;
    for (const below of levels[depth + 1].orbit) {
      const found = through(below, depth + 1, next, node);
      if (found) return found;
    }
    return undefined;
  }

  const generators: Permutation[] = [];
  const orbitOf = (point: number): number[] => imagesUnder(generators, point, (g, q) => g[q], Number);
  let order = 1n;
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const { point, orbit } = levels[depth];
    const decided = new Set([point]);
    for (const q of orbit) {
      if (decided.has(q)) continue;
      const found = through(q, depth, one, wanted[depth]);
      if (found) generators.push(found);
      for (const image of orbitOf(q)) decided.add(image);
    }
    order *= BigInt(orbitOf(point).length);
  }
  return new PermutationGroup(G.degree, generators, order);
}
