import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { Field } from '../../categories/rings/field.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { Echelon } from '../linear/echelon.ts';
import { FractionFreeElimination } from '../linear/elimination.ts';
import type { Row } from '../linear/rows.ts';
import { productOfVertices } from './block-fan.ts';
import type { Chambers } from './chambers.ts';

/** The orbits on the faces with some set of colours: for each chamber that of its face, and the first chamber of each. */
interface Faces {
  readonly faceOf: Int32Array;
  readonly firstChambers: readonly number[];
}

/** Two chambers share a face when a path joins them that crosses only the walls of the other colours. */
function facesJoinedBy(walls: readonly (readonly number[])[], count: number): Faces {
  const faceOf = new Int32Array(count).fill(-1);
  const firstChambers: number[] = [];
  for (let first = 0; first < count; first++) {
    if (faceOf[first] >= 0) continue;
    faceOf[first] = firstChambers.push(first) - 1;
    for (const reached = [first]; reached.length > 0;) {
      const chamber = reached.pop()!;
      for (const across of walls) {
        if (faceOf[across[chamber]] >= 0) continue;
        faceOf[across[chamber]] = faceOf[first];
        reached.push(across[chamber]);
      }
    }
  }
  return { faceOf, firstChambers };
}

/** A face with one colour less, times the primary invariant of that colour, is the sum of the faces that hold it. */
function multiples<C>(K: Field<C>, faces: Faces, smaller: Faces): Row<C>[] {
  const rows = smaller.firstChambers.map((): number[] => []);
  faces.firstChambers.forEach((chamber, face) => rows[smaller.faceOf[chamber]].push(face));
  return rows.map((columns) => ({ columns, coefficients: columns.map(() => K.one) }));
}

/**
 * Monomials whose orbit sums are secondary invariants over the primary invariants of the block trees, in the
 * characteristic of `K`, which must not divide the order of the group. After Garsia and Stanton (1984): a product of
 * vertices of no common chamber sinks in a filtration, so the polynomial ring degenerates to the face ring of the
 * chambers, which is graded by colour. There, each set of colours is one small sparse system of zeros and ones.
 */
export function secondaryMonomials<C>(K: Field<C>, { vertices, across }: Chambers, control?: Control): Exponents[] {
  const colours = [...across.keys()].filter((c) => across[c].some((next, i) => next !== i));
  // Sets of colours are bit masks, which this also keeps within a word.
  checkEngineCap(ENGINE_CAPS.listLength, 2 ** colours.length, 'the number of sets of primary invariants to examine');
  const inSet = (set: number): number[] => colours.filter((_, k) => set & (1 << k));
  const wallsOutside = (set: number): (readonly number[])[] => inSet(~set).map((c) => across[c]);
  const facesWith = (set: number): Faces => facesJoinedBy(wallsOutside(set), vertices.length);

  // The module is free, so inclusion and exclusion on the numbers of faces tells how many each set of colours gives.
  const wanted = Array.from({ length: 2 ** colours.length }, (_, set) => facesWith(set).firstChambers.length);
  for (let bit = 1; bit < wanted.length; bit *= 2) {
    for (let set = 0; set < wanted.length; set++) if (set & bit) wanted[set] -= wanted[set ^ bit];
  }

  return wanted.flatMap((count, set) => {
    if (count === 0) return [];
    checkpoint(control, 'secondary invariants', set, wanted.length);
    const faces = facesWith(set);
    const width = faces.firstChambers.length;
    const relations = colours.flatMap((_, k) => (set & (1 << k) ? multiples(K, faces, facesWith(set ^ (1 << k))) : []));
    const echelon = new Echelon(new FractionFreeElimination(K), width);
    for (const row of echelon.insertTriangular(relations)) if (echelon.rank < width - count) echelon.insertSparse(row);
    return echelon.freeColumns.map((face) => {
      const chamber = vertices[faces.firstChambers[face]];
      const own = inSet(set).map((c) => chamber[c]);
      return productOfVertices(chamber.length, own);
    });
  });
}
