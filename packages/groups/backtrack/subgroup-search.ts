import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { compose, identity, type Permutation } from '../../../domains/groups/permutation.ts';
import { pointOrbit } from '../../../domains/groups/point-orbits.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';

/** What is known once the images of some base points are chosen. Equal digests prove nothing; unequal ones prune. */
export interface SearchNode {
  /** For each point, a digest that a wanted element carries from the identity's node to its own. */
  readonly cells: ArrayLike<number>;
  /** The same for every wanted element at one depth. */
  readonly digest: number;
  /** For each point, the name of its orbit under wanted elements that fix the images so far. One image of each is tried. */
  readonly alike?: readonly number[];
}

/** A property of permutations that defines a subgroup, and how to see early that it will fail. */
export interface SubgroupProperty<Node extends SearchNode = SearchNode> {
  /** The first points of the base, in the order that prunes best. */
  readonly base: readonly number[];
  readonly root: Node;
  /** The node of the elements that agree with `g` up to the base point `point`. `rest` generates its stabilizer. */
  refine(parent: Node, g: Permutation, point: number, rest: readonly Permutation[]): Node;
  holds(g: Permutation): boolean;
}

/** The nodes between two reports of progress. */
const NODES_BETWEEN_REPORTS = 1 << 10;

/**
 * The elements of G that have a property (Sims's backtrack). The subgroup is built from the deepest level up, so one
 * element for each new orbit of a base point is enough.
 */
export function subgroupSearch<Node extends SearchNode>(
  G: PermutationGroup,
  property: SubgroupProperty<Node>,
  control?: Control,
): PermutationGroup {
  const levels = G.chainFrom(property.base).movingLevels;
  const refine = (parent: Node, g: Permutation, depth: number): Node =>
    property.refine(parent, g, levels[depth].point, levels[depth + 1]?.generators ?? []);
  const one = identity(G.degree);
  const wanted = [property.root];
  for (const depth of levels.slice(1).keys()) wanted.push(refine(wanted[depth], one, depth));

  const candidates = (depth: number, g: Permutation, { cells }: Node): number[] =>
    levels[depth].orbit.filter((q) => cells[g[q]] === wanted[depth].cells[levels[depth].point]);
  /** For each level that is done, the length of the base point's orbit in the subgroup. */
  const lengths: number[] = [];
  let nodes = 0;
  /** An element with the property that agrees with `g` before this depth, and here sends the base point to g(q). */
  function through(q: number, depth: number, g: Permutation, parent: Node): Permutation | undefined {
    const { transversal } = levels[depth];
    nodes++;
    if (nodes % NODES_BETWEEN_REPORTS === 0) checkpoint(control, 'searching for a stabilizer', nodes);
    const next = compose(g, transversal[q]);
    if (depth + 1 === levels.length) return property.holds(next) ? next : undefined;
    const node = refine(parent, next, depth);
    if (node.digest !== wanted[depth + 1].digest) return undefined;
    const tried = node.alike && new Set<number>();
    // If one candidate leads to an element, then as many do as that orbit has points. So the last ones need no trial.
    const open = candidates(depth + 1, next, node);
    for (const below of open.slice(0, Math.max(0, open.length - lengths[depth + 1] + 1))) {
      if (tried?.has(node.alike![next[below]])) continue;
      tried?.add(node.alike![next[below]]);
      const found = through(below, depth + 1, next, node);
      if (found) return found;
    }
    return undefined;
  }

  const generators: Permutation[] = [];
  const orbitOf = (point: number): number[] => pointOrbit(point, generators);
  let order = 1n;
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const { point } = levels[depth];
    const decided = new Set([point]);
    for (const q of candidates(depth, one, wanted[depth])) {
      if (decided.has(q)) continue;
      const found = through(q, depth, one, wanted[depth]);
      if (found) generators.push(found);
      for (const image of orbitOf(q)) decided.add(image);
    }
    lengths[depth] = orbitOf(point).length;
    order *= BigInt(lengths[depth]);
  }
  return new PermutationGroup(G.degree, generators, order);
}
