// Resolvents with parameters, by evaluation at small integers and interpolation. The orbit is that of the invariant as
// given, whatever coefficients meet at a point. A prime field is reached through the integers, so it never lacks points.
import { has } from '../../../categories/category.ts';
import type { Term } from '../../../categories/polynomials/monomials.ts';
import { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import { evaluateTerms } from '../../../categories/polynomials/terms.ts';
import { UnivariatePolynomialCategory } from '../../../categories/polynomials/univariate.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import type { ResolventProblem } from '../problem.ts';
import { clearedTerms } from '../rings/denominators.ts';
import { divider } from './coefficients.ts';
import { interpolate, interpolationNode, lowerSet } from './interpolation.ts';
import {
  degreeBound,
  homogeneousWeight,
  naturalWeights,
  type IntegerTerms,
  weightedDegree,
} from './parameter-degrees.ts';
import { planPrepared } from './plan.ts';
import { prepare, type PreparedResolvent } from './prepare.ts';
import { clearedProblem } from './problem.ts';
import { integralResolvent } from './run.ts';
import { scalarsOf } from './scalars.ts';

/** With more points than this the answer is enormous or sparse, and a generic method does better on a sparse one. */
const MOST_POINTS = 50_000;

/** A ring of polynomials, as far as it is needed here. */
type ParameterRing<P> = Pick<PolynomialCategory<P, unknown>, 'base' | 'terms' | 'fromTerms'> & {
  readonly count: number;
};

/** The resolvent over a polynomial ring over Z, Q or a prime field, if this route suits it. */
export function resolventWithParameters<P>(
  problem: ResolventProblem<P>,
  charpoly: boolean,
  control?: Control,
): Dense<P> | undefined {
  const ring = parameterRingOf(problem.ring);
  const scalars = ring && scalarsOf(ring.base);
  if (!ring || !scalars) return undefined;
  const cleared = clearedProblem(
    problem,
    (values) => clearedTerms(values.map(ring.terms), scalars.toIntegers),
    charpoly,
  );
  const one = [{ coefficient: 1n, exponents: new Array<number>(ring.count).fill(0) }];
  const key = (c: IntegerTerms): string => c.map((term) => `${term.coefficient}:${term.exponents}`).join(' ');
  const prepared = prepare<IntegerTerms>(cleared, { zero: [], one, key }, control);
  const integral = integralTerms(prepared, ring.count, control);
  if (!integral) return undefined;
  const divide = divider(atPoint(prepared, one[0].exponents.map(interpolationNode)).flat, cleared.denominator ?? 1n);
  const overRing = (terms: IntegerTerms, k: number): Term<unknown>[] =>
    terms.map(({ coefficient, exponents }) => ({
      coefficient: scalars.fromRational(divide(coefficient, k)),
      exponents,
    }));
  return integral.map(overRing).map(ring.fromTerms).reverse();
}

/** The coefficients of the integral multiple, from the top. */
function integralTerms(
  prepared: PreparedResolvent<IntegerTerms>,
  parameters: number,
  control?: Control,
): IntegerTerms[] | undefined {
  const { flat } = prepared;
  const weights = naturalWeights(flat, parameters);
  const unitVector = (j: number): number[] => weights.map((_, i) => Number(i === j));
  const caps = weights.map((_, j) => degreeBound(flat, unitVector(j)));
  // In a homogeneous problem one parameter is set to 1, and its exponent is what the others leave of the weight.
  const weight = homogeneousWeight(flat, weights);
  const omitted = weight === undefined ? -1 : caps.indexOf(Math.max(...caps));
  if (omitted >= 0) caps[omitted] = 0;
  const support = lowerSet(caps, weights, degreeBound(flat, weights), MOST_POINTS);
  if (!support) return undefined;

  const at = (exponents: readonly number[]): PreparedResolvent =>
    atPoint(
      prepared,
      exponents.map((e, j) => interpolationNode(j === omitted ? 1 : e)),
    );
  const bits = planPrepared(at(support[support.length - 1]), 1n, control).totalBits;
  checkLimit('polynomialBits', bits * support.length, 'the estimate for the bits of the resolvent', control?.limits);
  const table = support.map((exponents, i) => {
    checkpoint(control, 'resolvent at points', i, support.length);
    return integralResolvent(planPrepared(at(exponents), 1n, control), { ...control, onProgress: undefined });
  });
  interpolate(support, table, control);

  return table[0].map((_, k) =>
    support.flatMap((exponents, i) => {
      if (table[i][k] === 0n) return [];
      if (omitted >= 0)
        exponents = exponents.with(omitted, (k * weight! - weightedDegree(exponents, weights)) / weights[omitted]);
      return [{ coefficient: table[i][k], exponents }];
    }),
  );
}

function atPoint(prepared: PreparedResolvent<IntegerTerms>, point: readonly bigint[]): PreparedResolvent {
  const { flat } = prepared;
  const value = (c: IntegerTerms): bigint => evaluateTerms(Integer, c, (n) => n, point);
  const polynomials = flat.polynomials.map((f) => f.map(value));
  return { ...prepared, flat: { ...flat, polynomials, coefficients: flat.coefficients.map(value) } };
}

function parameterRingOf<P>(R: CommutativeRing<P>): ParameterRing<P> | undefined {
  if (has(R, PolynomialCategory)) return { ...R, count: R.variables.names.length };
  if (!has(R, UnivariatePolynomialCategory)) return undefined;
  return {
    base: R.base,
    count: 1,
    terms: (p) => R.coefficients(p).flatMap((c, e) => (R.base.isZero(c) ? [] : [{ coefficient: c, exponents: [e] }])),
    fromTerms: (terms) => R.sum(terms.map(({ coefficient, exponents }) => R.monomial(coefficient, exponents[0]))),
  };
}
