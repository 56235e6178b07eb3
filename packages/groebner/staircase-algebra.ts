import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { normalForms } from './normal-form.ts';
import type { GroebnerOptions } from './options.ts';
import { standardMonomials } from './staircase.ts';

/** The quotient by an ideal of dimension zero, as a vector space. */
export interface StaircaseAlgebra<P, C> {
  /** Its basis: the standard monomials, ascending. */
  readonly monomials: readonly Exponents[];
  /** The coordinates of each polynomial's class. */
  coordinates(polynomials: readonly P[]): C[][];
  /** The matrix of multiplication by `p`: row i holds the coordinates of `p` times monomial i. */
  multiplication(p: P): C[][];
}

/** The quotient by a Gröbner basis of dimension zero. */
export function staircaseAlgebra<P, C>(
  R: PolynomialCategory<P, C>,
  basis: readonly P[],
  control?: GroebnerOptions,
): StaircaseAlgebra<P, C> {
  const monomials = standardMonomials(R, basis, control);
  const position = new Map(monomials.map((m, i) => [m.join(), i]));
  const coordinates = (polynomials: readonly P[]): C[][] =>
    normalForms(R, polynomials, basis, control).map((p) => {
      const vector = monomials.map(() => R.base.zero);
      for (const { coefficient, exponents } of R.terms(p)) vector[position.get(exponents.join())!] = coefficient;
      return vector;
    });
  return {
    monomials,
    coordinates,
    multiplication: (p) => coordinates(monomials.map((m) => R.mul(p, R.monomial(R.base.one, m)))),
  };
}
