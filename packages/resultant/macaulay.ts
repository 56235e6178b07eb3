import { denseDivision } from '../../categories/polynomials/dense-division.ts';
import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import { totalDegree } from '../../categories/polynomials/terms.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { berkowitz } from '../../domains/matrices/berkowitz.ts';
import { determinant } from '../../domains/matrices/determinant.ts';
import { monomialsOfDegree } from '../../domains/symmetric/weighted-monomials.ts';
import { InvalidError } from '../../foundation/errors.ts';

/** The non-zero entries of the rows of a square matrix, by row and by column. Rows and columns have the same labels. */
type SparseMatrix<C> = Map<number, Map<number, C>>;

const toDense = <C>(R: CommutativeRing<C>, M: SparseMatrix<C>): C[][] =>
  [...M.values()].map((row) => [...M.keys()].map((column) => row.get(column) ?? R.zero));

function principalMinor<C>(M: SparseMatrix<C>, keep: (label: number) => boolean): SparseMatrix<C> {
  const kept = <T>(entries: Map<number, T>): [number, T][] => [...entries].filter(([label]) => keep(label));
  return new Map(kept(M).map(([label, row]) => [label, new Map(kept(row))]));
}

/** Pivots on each 1 of the diagonal while the rows are sparse, and leaves the rest to the dense algorithm. */
function sparseDeterminant<C>(R: CommutativeRing<C>, matrix: SparseMatrix<C>): C {
  const M = principalMinor(matrix, () => true);
  for (const [label, pivotRow] of M) {
    if (!R.isOne(pivotRow.get(label) ?? R.zero)) continue;
    M.delete(label);
    pivotRow.delete(label);
    for (const row of M.values()) {
      const factor = row.get(label);
      if (factor === undefined) continue;
      row.delete(label);
      for (const [column, entry] of pivotRow) row.set(column, R.sub(row.get(column) ?? R.zero, R.mul(factor, entry)));
    }
  }
  return determinant(R, toDense(R, M));
}

/**
 * The resultant of n homogeneous polynomials in n variables, which is 1 for powers of the variables. It is Macaulay's
 * determinant over one of its minors. When that is no unit, their characteristic polynomials are divided instead (Canny).
 */
export function macaulayResultant<C>(R: CommutativeRing<C>, forms: readonly (readonly Term<C>[])[]): C {
  const degrees = forms.map((form) => totalDegree(form[0]?.exponents ?? []));
  const isForm = (form: readonly Term<C>[], i: number): boolean =>
    degrees[i] > 0 &&
    form.every(({ exponents }) => exponents.length === forms.length && totalDegree(exponents) === degrees[i]);
  if (forms.length === 0 || !forms.every(isForm)) {
    throw new InvalidError(
      'a multivariate resultant needs n homogeneous polynomials of positive degree in n variables',
    );
  }
  // Pivots are taken in descending lexicographic order.
  const monomials = monomialsOfDegree(totalDegree(degrees) - forms.length + 1, Array<number>(forms.length).fill(1))
    .map((monomial) => monomial.toReversed())
    .reverse();
  const labels = new Map(monomials.map((monomial, label) => [`${monomial}`, label]));
  const M: SparseMatrix<C> = new Map();
  monomials.forEach((monomial, label) => {
    const i = monomial.findIndex((e, v) => e >= degrees[v]);
    const multiplier = monomial.with(i, monomial[i] - degrees[i]);
    const columnOf = (exponents: Exponents): number => labels.get(`${exponents.map((e, v) => e + multiplier[v])}`)!;
    M.set(label, new Map(forms[i].map(({ coefficient, exponents }) => [columnOf(exponents), coefficient])));
  });
  const minor = principalMinor(M, (label) => monomials[label].filter((e, v) => e >= degrees[v]).length > 1);

  const inverse = R.recip(sparseDeterminant(R, minor));
  if (inverse !== undefined) return R.mul(sparseDeterminant(R, M), inverse);
  const [constant] = denseDivision(R, berkowitz(R, toDense(R, M)), berkowitz(R, toDense(R, minor))).quotient;
  return (M.size - minor.size) % 2 === 0 ? constant : R.neg(constant);
}
