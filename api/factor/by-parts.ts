// A typed product is factored part by part: multiplying (x+1)^20000 out would cost far more than the answer.
import type { Dense, Factorization } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { gatheredFactors, type KnownFactor } from '../../domains/factored/knowledge.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';
import type { Parsed } from '../../packages/parsing/parser.ts';
import { coefficientsIn } from '../../packages/parsing/read.ts';
import { checkUnexpandedSize } from '../../packages/parsing/size.ts';
import { typedPowers } from '../../packages/parsing/subexpressions.ts';
import { factorAnswer, type FactorAnswer, shownFactor, type ShownFactor } from './answer.ts';
import type { FactorOptions } from './operation.ts';

/** How to factor over one ring. Factors have coefficients `T`, and the constant in front of them is a `U`. */
export interface PartFactoring<T, U> {
  readonly ring: CommutativeRing<T>;
  readonly units: CommutativeRing<U>;
  factor(part: Parsed): { readonly unit: U; readonly factors: readonly KnownFactor<T>[] };
  show(factor: KnownFactor<T>): ShownFactor;
  /** Factors are listed by this number first. */
  rank?(factor: KnownFactor<T>): number;
}

/** Factors each typed part of a polynomial in these variables, and gathers the factors. */
export function answerByParts<T, U>(
  { ring, units, factor, show, rank = () => 0 }: PartFactoring<T, U>,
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
  const listed = gatheredFactors(ring, factors).sort((a, b) => rank(a) - rank(b));
  return factorAnswer(units.toExpression(unit), listed.map(show), { degrees });
}

/** The factors, marked as irreducible. */
export const proven = <T>(factors: Factorization<Dense<T>>['factors']): KnownFactor<T>[] =>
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
      const { unit, factors } = f.length === 1 ? { unit: f, factors: [] } : R.polynomialFactors!(f, options);
      return { unit: unit[0], factors: proven(factors) };
    },
    show: (known) => shownFactor(R, x, known),
  };
}
