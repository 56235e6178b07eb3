import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { MonomialOrbits } from '../../domains/symmetric/monomial-orbits.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { listKey } from '../../foundation/list-key.ts';
import { type BlockTree, factorIntoVertices, productOfVertices, type Vertex } from './block-fan.ts';

/**
 * The orbits of a group on the chambers of its block trees, numbered outwards from the first. A chamber is a simplicial
 * cone of exponents, spanned by one vertex of each colour; a wall is the face that leaves one vertex out.
 */
export interface Chambers {
  /** The vertices of a chamber in each orbit, by colour. */
  readonly vertices: readonly (readonly Vertex[])[];
  /** `across[c][i]` shares all the vertices of chamber i but that of colour c. At the boundary it is i. */
  readonly across: readonly (readonly number[])[];
}

/**
 * The sum of all the vertices of a chamber but one is a point inside the wall opposite that vertex. Subtracting
 * the vertex over WALL_SCALE is a step so short that it crosses only that wall. Scaling keeps the exponents integers.
 */
const WALL_SCALE = 2 ** 16;

/** One chamber takes less time than a report of progress. */
const CHAMBERS_PER_REPORT = 256;

/** Searches breadth first across the walls. An orbit of chambers is known by the orbit of the sum of the vertices. */
export function chambersOf(trees: readonly BlockTree[], orbits: MonomialOrbits, control?: Control): Chambers {
  const n = orbits.group.degree;
  const around = (a: Exponents): Vertex[] =>
    trees.flatMap((tree) => factorIntoVertices(tree, a).map(({ vertex }) => vertex));
  const vertices: Vertex[][] = [];
  const numbers = new Map<string, number>();
  function numberOf(point: Exponents): number {
    const { leader } = orbits.classify(productOfVertices(n, around(point)));
    const key = listKey(leader);
    if (!numbers.has(key)) numbers.set(key, vertices.push(around(leader)) - 1);
    return numbers.get(key)!;
  }

  numberOf(Array<number>(n).fill(0));
  const across = vertices[0].map((): number[] => []);
  for (let i = 0; i < vertices.length; i++) {
    if (i % CHAMBERS_PER_REPORT === 0) checkpoint(control, 'chambers', i);
    const centre = productOfVertices(n, vertices[i]);
    vertices[i].forEach((opposite, colour) => {
      if (across[colour][i] !== undefined) return;
      const beyond = centre.map((e) => e * WALL_SCALE);
      for (const v of opposite) beyond[v] -= WALL_SCALE + 1;
      // A negative exponent means that the wall is on the boundary of the positive orthant.
      const next = beyond.some((e) => e < 0) ? i : numberOf(beyond);
      across[colour][i] = next;
      across[colour][next] = i;
    });
  }
  return { vertices, across };
}
