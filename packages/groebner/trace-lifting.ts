import type { Exponents } from '../../categories/polynomials/monomials.ts';
import { wordInverse } from '../../domains/modular/zmodp.ts';
import { echelon, smallPrimeElimination } from './elimination.ts';
import { f4, interreduce, type Setting, totalDegree } from './f4.ts';
import type { MacaulayMatrix, Row } from './macaulay-matrix.ts';
import { MonomialTable, type Sparse } from './monomial-table.ts';

/** The greatest prime below 2^26. An unlucky one costs time, never the answer. */
export const TRACE_PRIME = 67108859;

/** Picks the rows that do not reduce to zero modulo the prime. */
function survivors<C>(residue: (c: C) => number): (matrix: MacaulayMatrix<C>) => readonly Row<C>[] {
  const eliminate = smallPrimeElimination(TRACE_PRIME);
  const images = new WeakMap<readonly C[], readonly number[]>();
  function image({ columns, coefficients }: Row<C>): Row<number> {
    if (!images.has(coefficients)) {
      const residues = coefficients.map(residue);
      const inverse = wordInverse(residues[0], TRACE_PRIME);
      images.set(coefficients, residues[0] === 0 ? residues : residues.map((c) => ((c * inverse) % TRACE_PRIME) | 0));
    }
    return { columns, coefficients: images.get(coefficients)! };
  }
  return ({ rows, pivots }) => {
    const modular = pivots.map((pivot) => pivot && image(pivot));
    if (modular.some((pivot) => pivot?.coefficients[0] === 0)) return rows;
    return [...echelon(eliminate, rows.map(image), modular).keys()].map((i) => rows[i]);
  };
}

/**
 * Members of the ideal that are almost surely its reduced basis (Traverso's trace lifting).
 * Homogenizing keeps the integers from swelling; the prime skips reductions to zero.
 */
export function liftedBasis<C>(
  setting: Setting<C>,
  inputs: readonly Sparse<C>[],
  residue: (c: C) => number,
): Sparse<C>[] {
  const affine = setting.table;
  const dehomogenize = (exponents: Exponents): Exponents => exponents.slice(0, -1);
  // Only monomials of one degree are ever compared.
  const table = new MonomialTable(affine.one.exponents.length + 1, (a, b) =>
    affine.order(dehomogenize(a), dehomogenize(b)),
  );
  const homogeneous = inputs.map((p) => {
    const degree = totalDegree(p);
    return { ...p, monomials: p.monomials.map((m) => table.intern([...m.exponents, degree - m.degree])) };
  });
  const basis = f4({ ...setting, table, select: survivors(residue) }, homogeneous);
  return interreduce(
    setting,
    basis.map((p) => ({ ...p, monomials: p.monomials.map((m) => affine.intern(dehomogenize(m.exponents))) })),
  );
}
