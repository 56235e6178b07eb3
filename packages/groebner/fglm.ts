import { requiring } from '../../categories/category.ts';
import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { Field } from '../../categories/rings/field.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import type { Pivots } from './macaulay-matrix.ts';
import { quotientAlgebra } from './quotient-algebra.ts';
import { workspace } from './workspace.ts';

/** The reduced basis, in the order of `target`, of an ideal of dimension zero with a Gröbner basis in `R` (FGLM). */
export function changeOrder<P, Q, C>(
  R: PolynomialCategory<P, C>,
  basis: readonly P[],
  target: PolynomialCategory<Q, C>,
  control?: Control,
): Q[] {
  const K = requiring(R.base, Field, 'a change of order');
  const { names } = R.variables;
  if (target.variables.names.join() !== names.join()) {
    throw new InvalidError(`a change of order keeps the variables, but ${target.name} has others than ${R.name}`);
  }
  const { eliminate, clear, ratio } = workspace(R, control);
  const algebra = quotientAlgebra(R, basis, control);
  const size = algebra.monomials.length;
  const columns = names.map((_, v) => {
    const matrix = algebra.multiplication(R.variable(v));
    return matrix.map((_, j) => matrix.map((row) => row[j]));
  });

  // A row is the vector of a class, then the combination of the new standard monomials that gives it.
  const pivots: Pivots<unknown> = new Array(2 * size + 1);
  const standard: Exponents[] = [];
  const result: Q[] = [];
  let border = [{ monomial: R.exponents.zero, vector: (): C[] => algebra.coordinates([R.one])[0] }];
  while (border.length > 0) {
    checkpoint(control, 'change of order', standard.length, size);
    const { monomial, vector } = border.reduce((a, b) =>
      target.exponents.compare(b.monomial, a.monomial) < 0 ? b : a,
    );
    const image = vector();
    const support = [...image.keys()].filter((j) => !K.isZero(image[j]));
    const entries = clear([...support.map((j) => image[j]), K.one]);
    const row = eliminate({ columns: [...support, size + standard.length], coefficients: entries }, pivots, 0);
    if (row.columns[0] < size) {
      pivots[row.columns[0]] = row;
      standard.push(monomial);
      border = border.filter((next) => target.exponents.compare(next.monomial, monomial) !== 0);
      const isLeading = (m: Exponents): boolean =>
        result.some((g) => R.exponents.subtractIfCan(m, target.leadingTerm(g)!.exponents) !== undefined);
      columns.forEach((matrix, v) => {
        const next = monomial.with(v, monomial[v] + 1);
        if (!isLeading(next))
          border.push({ monomial: next, vector: () => matrix.map((column) => K.dot(image, column)) });
      });
    } else {
      const terms = row.columns.map((column, i) => ({
        coefficient: ratio(row.coefficients[i], row.coefficients.at(-1)),
        exponents: standard[column - size] ?? monomial,
      }));
      result.push(target.fromTerms(terms));
      border = border.filter((next) => R.exponents.subtractIfCan(next.monomial, monomial) === undefined);
    }
  }
  return result;
}
