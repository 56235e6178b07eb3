import { requiring } from '../../categories/category.ts';
import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { Field } from '../../categories/rings/field.ts';
import { matrixTimesVector, transpose } from '../../domains/matrices/matrix.ts';
import { checkpoint } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { RowSpace } from '../linear/echelon-form.ts';
import { entriesOver } from '../linear/entries.ts';
import { sparseRow } from '../linear/rows.ts';
import type { GroebnerOptions } from './options.ts';
import { staircaseAlgebra } from './staircase-algebra.ts';

/** The reduced basis, in the order of `target`, of an ideal of dimension zero with a Gröbner basis in `R` (FGLM). */
export function changeOrder<P, Q, C>(
  R: PolynomialCategory<P, C>,
  basis: readonly P[],
  target: PolynomialCategory<Q, C>,
  control?: GroebnerOptions,
): Q[] {
  const K = requiring(R.base, Field, 'a change of order');
  const { names } = R.variables;
  if (target.variables.names.join() !== names.join()) {
    throw new InvalidError(`a change of order keeps the variables, but ${target.name} has others than ${R.name}`);
  }
  const algebra = staircaseAlgebra(R, basis, control);
  const size = algebra.monomials.length;
  const multiplications = names.map((_, v) => transpose(algebra.multiplication(R.variable(v))));
  const classes = new RowSpace(K, entriesOver(K), size);
  const standard: Exponents[] = [];
  const result: Q[] = [];
  const isLeading = (m: Exponents): boolean =>
    result.some((g) => R.exponents.subtractIfCan(m, target.leadingTerm(g)!.exponents) !== undefined);
  let border = [{ monomial: R.exponents.zero, vector: (): C[] => algebra.coordinates([R.one])[0] }];
  while (border.length > 0) {
    checkpoint(control, 'change of order', standard.length, size);
    const { monomial, vector } = border.reduce((a, b) =>
      target.exponents.compare(b.monomial, a.monomial) < 0 ? b : a,
    );
    const image = vector();
    const weights = classes.insert(sparseRow(image, K.isZero));
    if (weights) {
      const tail = target.fromTerms(weights.map((coefficient, i) => ({ coefficient, exponents: standard[i] })));
      result.push(target.sub(target.monomial(K.one, monomial), tail));
      border = border.filter((next) => R.exponents.subtractIfCan(next.monomial, monomial) === undefined);
    } else {
      standard.push(monomial);
      border = border.filter((next) => !R.exponents.equals(next.monomial, monomial));
      multiplications.forEach((matrix, v) => {
        const next = monomial.with(v, monomial[v] + 1);
        if (!isLeading(next)) border.push({ monomial: next, vector: () => matrixTimesVector(K, matrix, image) });
      });
    }
  }
  return result;
}
