import type { Terms } from '../../categories/polynomials/monomials.ts';
import type { Field } from '../../categories/rings/field.ts';
import { integralForm } from '../../categories/rings/integral-form.ts';
import { DistributedMultivariatePolynomial } from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { coefficientsOfTerms, withScalars } from '../../packages/factor/multivariate/terms.ts';
import { termsIn } from '../../packages/parsing/read.ts';
import { isRational } from '../jobs/base-field.ts';
import { type PartFactoring, proven } from './by-parts.ts';
import type { FactorOptions } from './operation.ts';

/**
 * In several variables over a field with `multivariateFactors`. In the lexicographic order the factors are monic, or
 * over Q primitive with a positive leading coefficient. They are listed as polynomials in the first variable.
 */
export function inSeveralVariables<C>(
  K: Field<C>,
  variables: readonly string[],
  options: FactorOptions,
): PartFactoring<Terms<C>, C> {
  const P = DistributedMultivariatePolynomial(K, variables);
  const { commonDenominator, fraction, base } = integralForm(K);
  function normal(g: Terms<C>): Terms<C> {
    const monic = P.normalize(P.fromTerms(g));
    if (!isRational(K)) return monic;
    return withScalars(
      monic,
      commonDenominator(coefficientsOfTerms(monic)).numerators.map((n) => fraction(n, base.one)),
    );
  }
  return {
    ring: P,
    units: K,
    factor(part) {
      const f = termsIn(K, variables, part, options);
      if (f.length === 0) throw new InvalidError('the zero polynomial has no factorization');
      const factors = K.multivariateFactors!(f, options).map((power) => ({ ...power, factor: normal(power.factor) }));
      const leading = K.product(factors.map(({ factor, multiplicity }) => K.pow(factor[0].coefficient, multiplicity)));
      return {
        unit: K.div(f[0].coefficient, leading),
        factors: proven(factors.map((power) => ({ ...power, factor: P.coefficientsIn(power.factor, 0) }))),
      };
    },
    // The variables come first, in their order, and then the others by their degree in the first.
    rank(known) {
      const p = P.fromCoefficientsIn(known.factor, 0);
      return p.length === 1 ? P.mainVariable(p)! - variables.length : 0;
    },
    show(known) {
      const p = P.fromCoefficientsIn(known.factor, 0);
      return { ...known, expression: P.toExpression(p), degree: P.totalDegree(p) };
    },
  };
}
