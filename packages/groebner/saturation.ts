import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import {
  type Distributed,
  DistributedMultivariatePolynomial,
} from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { freshName } from '../../foundation/names.ts';
import { groebnerBasis } from './groebner-basis.ts';
import type { GroebnerOptions } from './options.ts';

/**
 * The reduced degrevlex basis of the saturation of an ideal by `f`, whose zeros are the closure of those where f is not
 * zero. It adds the equation u f = 1, and eliminates u (Rabinowitsch).
 */
export function saturation<P, C>(
  R: PolynomialCategory<P, C>,
  generators: readonly P[],
  f: P,
  control?: GroebnerOptions,
): P[] {
  const { names } = R.variables;
  const S = DistributedMultivariatePolynomial(R.base, [freshName('u', names), ...names], 'elimination');
  const times = (p: P, powerOfU: number): Distributed<C> =>
    S.fromTerms(R.terms(p).map((term) => ({ ...term, exponents: [powerOfU, ...term.exponents] })));
  return groebnerBasis(S, [...generators.map((p) => times(p, 0)), S.sub(times(f, 1), S.one)], control)
    .filter((p) => S.degree(p, 0) === 0)
    .map((p) => R.fromTerms(p.map((term) => ({ ...term, exponents: term.exponents.slice(1) }))));
}
