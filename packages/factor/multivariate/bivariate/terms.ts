// Lists of terms in two variables as dense polynomials, which suits them when few terms are missing.
import { denseExquo } from '../../../../categories/polynomials/dense-division.ts';
import type { Terms } from '../../../../categories/polynomials/monomials.ts';
import { partialDegrees } from '../../../../categories/polynomials/terms.ts';
import { UnivariatePolynomial } from '../../../../domains/polynomials/univariate-polynomial.ts';
import { fromDense, type TermRing, toDense, variablesIn } from '../terms.ts';
import type { Bivariate } from './place-lifting.ts';

/** A polynomial in x and t alone. */
export const toBivariate = <C>(P: TermRing<C>, f: Terms<C>, x: number, t: number): Bivariate<C> =>
  P.coefficientsIn(f, x).map((c) => toDense(P, c, t));

/** The inverse of `toBivariate`. */
export const fromBivariate = <C>(P: TermRing<C>, f: Bivariate<C>, x: number, t: number): Terms<C> =>
  P.fromCoefficientsIn(
    f.map((c) => fromDense(P.base, c, t, P.exponents.zero.length)),
    x,
  );

/** With this many terms for each power of x, a divisor's coefficients are worth the ring's products of polynomials. */
const TERMS_PER_ROW = 16;

/** The quotient, if `b` divides `a`. Neither is zero. */
export function quotientOfTerms<C>(P: TermRing<C>, a: Terms<C>, b: Terms<C>): Terms<C> | undefined {
  if (P.isOne(b)) return a;
  const [x, t, third] = b.length < TERMS_PER_ROW ? [] : variablesIn([...a, ...b]);
  if (t === undefined || third !== undefined || b.length < TERMS_PER_ROW * partialDegrees(b)[x]) return P.exquo(a, b);
  const quotient = denseExquo(UnivariatePolynomial(P.base, 't'), toBivariate(P, a, x, t), toBivariate(P, b, x, t));
  return quotient && fromBivariate(P, quotient, x, t);
}
