import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { MonomialOrbits } from '../../domains/symmetric/monomial-orbits.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { listKey } from '../../foundation/list-key.ts';
import { type BlockTree, factorIntoVertices, productOfVertices, type Vertex } from './block-fan.ts';

/** The orbits of a group on the chambers of its block trees, numbered outwards from the first. */
export interface Chambers {
  /** The vertices of a chamber in each orbit, by colour. */
  readonly vertices: readonly (readonly Vertex[])[];
  /** `across[c][i]` shares all the vertices of chamber i but that of colour c. At the boundary it is i. */
  readonly across: readonly (readonly number[])[];
}

/** A step from the centre of a wall that is this many times shorter than the wall stays in the next chamber. */
const WALL_SCALE = 2 ** 16;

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
    if (i % 256 === 0) checkpoint(control, 'chambers', i);
    const centre = productOfVertices(n, vertices[i]);
    vertices[i].forEach((opposite, colour) => {
      if (across[colour][i] !== undefined) return;
      const beyond = centre.map((e) => e * WALL_SCALE);
      for (const v of opposite) beyond[v] -= WALL_SCALE + 1;
      const next = beyond.some((e) => e < 0) ? i : numberOf(beyond);
      across[colour][i] = next;
      across[colour][next] = i;
    });
  }
  return { vertices, across };
}
