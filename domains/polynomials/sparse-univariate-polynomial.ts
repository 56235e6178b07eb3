import { requiring } from '../../categories/category.ts';
import type { UnivariatePolynomialRing, UnivariateTerm } from '../../categories/polynomials/univariate-ring.ts';
import { UnivariatePolynomialCategory } from '../../categories/polynomials/univariate.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { EuclideanDomain } from '../../categories/rings/euclidean-domain.ts';
import type { Field } from '../../categories/rings/field.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { Ring } from '../../categories/rings/ring.ts';

/** The non-zero terms of a polynomial in one variable, highest degree first. */
export type Sparse<C> = readonly UnivariateTerm<C>[];

/** R[x], as lists of terms, for degrees up to 2^53. It has the categories of `UnivariatePolynomial(R)`. */
export function SparseUnivariatePolynomial<C>(
  R: Field<C>,
  variable?: string,
): UnivariatePolynomialCategory<Sparse<C>, C> & EuclideanDomain<Sparse<C>>;
export function SparseUnivariatePolynomial<C>(
  R: GcdDomain<C>,
  variable?: string,
): UnivariatePolynomialCategory<Sparse<C>, C> & GcdDomain<Sparse<C>>;
export function SparseUnivariatePolynomial<C>(
  R: CommutativeRing<C>,
  variable?: string,
): UnivariatePolynomialCategory<Sparse<C>, C>;
export function SparseUnivariatePolynomial<C>(R: Ring<C>, variable?: string): UnivariatePolynomialRing<Sparse<C>, C>;
export function SparseUnivariatePolynomial<C>(
  R: Ring<C>,
  variable: string = 'x',
): UnivariatePolynomialRing<Sparse<C>, C> {
  return UnivariatePolynomialCategory.define<Sparse<C>, C>({
    name: `SparseUnivariatePolynomial(${R.name}, ${variable})`,
    base: requiring(R, Ring, 'SparseUnivariatePolynomial'),
    variableName: variable,
    terms: (p) => p,
    fromTerms: (terms) => terms,
  });
}
