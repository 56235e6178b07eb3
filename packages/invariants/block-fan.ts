import type { Exponents } from '../../categories/polynomials/monomials.ts';
import { onSets, Orbit } from '../../domains/groups/orbit.ts';
import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { binomial } from '../../domains/numbers/integer-arithmetic.ts';
import { leastBlock } from '../groups/blocks.ts';

/** A variable, or a block made of smaller blocks of one shape. */
export type BlockTree = number | readonly BlockTree[];

/** A squarefree monomial, as the list of its variables. */
export type Vertex = readonly number[];

/** The tree of a chain of block systems on an orbit that admits no further system. */
export function blockTree(G: PermutationGroup, orbit: readonly number[]): BlockTree {
  const treeAt = new Map<number, BlockTree>(orbit.map((point) => [point, point]));
  for (let block = [orbit[0]]; block.length < orbit.length;) {
    const inner = block;
    block = orbit
      .filter((point) => !inner.includes(point))
      .map((point) => leastBlock(G, [...inner, point]))
      .reduce((least, other) => (other.length < least.length ? other : least));
    for (const points of Orbit.of(G, block, onSets).values) {
      const parent = [...new Set(points.map((point) => treeAt.get(point)!))];
      for (const point of points) treeAt.set(point, parent);
    }
  }
  return treeAt.get(orbit[0])!;
}

/**
 * A tree has one colour for each of its variables, and a primary invariant for each colour: the sum of the vertices of
 * that colour. Colour (j, k) of a block is the k-th elementary symmetric polynomial in colour j of its m parts. Those
 * vanish together only where the parts' invariants do, so only at the origin: they are a system of parameters.
 */
export function coloursOf(tree: BlockTree): { degree: number; vertexCount: bigint }[] {
  if (typeof tree === 'number') return [{ degree: 1, vertexCount: 1n }];
  return coloursOf(tree[0]).flatMap(({ degree, vertexCount }) =>
    tree.map((_, k) => ({
      degree: degree * (k + 1),
      vertexCount: binomial(tree.length, k + 1) * vertexCount ** BigInt(k + 1),
    })),
  );
}

/**
 * A monomial as a product of powers of vertices, one of each colour, by sorting the parts of each block by their power
 * of each colour. The monomials that sort alike fill a simplicial cone, their chamber. For a single block the chambers
 * are those of the symmetric group.
 */
export function factorIntoVertices(tree: BlockTree, a: Exponents): { vertex: Vertex; power: number }[] {
  if (typeof tree === 'number') return [{ vertex: [tree], power: a[tree] }];
  const parts = tree.map((part) => factorIntoVertices(part, a));
  return parts[0].flatMap((_, j) => {
    const sorted = parts.map((part) => part[j]).sort((s, t) => t.power - s.power);
    let union: Vertex = [];
    return sorted.map(({ vertex, power }, k) => ({
      vertex: (union = union.concat(vertex)),
      power: power - (sorted[k + 1]?.power ?? 0),
    }));
  });
}

/** The exponents of a product of vertices in `n` variables. */
export function productOfVertices(n: number, vertices: readonly Vertex[]): number[] {
  const exponents = Array<number>(n).fill(0);
  for (const vertex of vertices) for (const v of vertex) exponents[v]++;
  return exponents;
}
