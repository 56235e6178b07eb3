// A typed product is factored part by part: multiplying (x+1)^20000 out would cost far more than the answer.
import type { Dense, Factorization } from '../../categories/rings/capabilities.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { gatheredFactors, type KnownFactor } from '../../domains/factored/knowledge.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { DistributedMultivariatePolynomial } from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import type { UnivariateRing } from '../../domains/polynomials/univariate-polynomial.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { fromBivariate, toBivariate } from '../../packages/factor/extensions/bivariate.ts';
import type { Parsed } from '../../packages/parsing/parser.ts';
import { coefficientsIn, termsIn } from '../../packages/parsing/read.ts';
import { checkUnexpandedSize } from '../../packages/parsing/size.ts';
import { typedPowers } from '../../packages/parsing/subexpressions.ts';
import type { Registry } from '../../registry/registry.ts';
import { factorAnswer, type FactorAnswer, shownFactor, type ShownFactor } from './answer.ts';
import type { FactorOptions } from './operation.ts';

/** How to factor over one ring. Factors have coefficients `T`, and the constant in front of them is a `U`. */
export interface PartFactoring<T, U> {
  readonly ring: CommutativeRing<T>;
  readonly units: CommutativeRing<U>;
  factor(part: Parsed): { readonly unit: U; readonly factors: readonly KnownFactor<T>[] };
  show(factor: KnownFactor<T>): ShownFactor;
}

/** Factors each typed part of a polynomial in these variables, and gathers the factors. */
export function answerByParts<T, U>(
  { ring, units, factor, show }: PartFactoring<T, U>,
  parsed: Parsed,
  variables: readonly string[],
  { limits, degrees }: FactorOptions,
): FactorAnswer {
  const powers = typedPowers(parsed.expression, variables);
  if (powers.length > 1 || powers[0].exponent > 1n) checkUnexpandedSize(parsed.expression, limits);
  const parts = powers.map(({ base, exponent }) => ({ ...factor({ ...parsed, expression: base }), exponent }));
  const unit = units.product(parts.map((part) => units.pow(part.unit, part.exponent)));
  const factors = parts.flatMap(({ factors, exponent }) =>
    factors.map((known) => ({ ...known, multiplicity: known.multiplicity * Number(exponent) })),
  );
  return factorAnswer(units.toExpression(unit), gatheredFactors(ring, factors).map(show), { degrees });
}

const proven = <T>(factors: Factorization<Dense<T>>['factors']): KnownFactor<T>[] =>
  factors.map((part) => ({ ...part, irreducible: true }));

/** In one variable, by the `polynomialFactors` of a ring. */
export function overRing<T>(R: CommutativeRing<T>, x: string, options: FactorOptions): PartFactoring<T, T> {
  return {
    ring: R,
    units: R,
    factor(part) {
      const f = coefficientsIn(R, x, part, options);
      if (f.length === 0) throw new InvalidError('the zero polynomial has no factorization');
      checkLimit('factorDegree', f.length - 1, 'the degree of the polynomial', options.limits);
      const { unit, factors } = f.length === 1 ? { unit: f, factors: [] } : R.polynomialFactors!(f);
      return { unit: unit[0], factors: proven(factors) };
    },
    show: (known) => shownFactor(R, x, known),
  };
}

/** In two variables over Q: the factors over Z[y] of positive degree in x, then those of the content. */
export function inTwoVariables(
  registry: Registry,
  [x, y]: readonly string[],
  options: FactorOptions,
): PartFactoring<Dense<bigint>, Rational> {
  const Zy = registry.domain(`UnivariatePolynomial(Integer, ${y})`, CommutativeRing) as UnivariateRing<bigint>;
  const P = DistributedMultivariatePolynomial(Integer, [x, y]);
  return {
    ring: Zy,
    units: Rational,
    factor(part) {
      const terms = termsIn(Rational, [x, y], part, options);
      if (terms.length === 0) throw new InvalidError('the zero polynomial has no factorization');
      const { numerators, denominator } = Rational.commonDenominator(terms.map((term) => term.coefficient));
      const f = toBivariate(
        P,
        terms.map(({ exponents }, i) => ({ coefficient: numerators[i], exponents })),
      );
      const primitive = Zy.polynomialFactors!(f);
      const content = Zy.base.polynomialFactors!(primitive.unit[0]);
      const inY = content.factors.map((part) => ({ ...part, factor: [part.factor] }));
      return { unit: Rational.fraction(content.unit[0], denominator), factors: proven([...inY, ...primitive.factors]) };
    },
    show(known) {
      const p = fromBivariate(P, known.factor);
      return { ...known, expression: P.toExpression(p), degree: P.totalDegree(p) };
    },
  };
}
