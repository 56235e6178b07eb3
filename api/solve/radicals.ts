import { denseGcd } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { heightBits, integerPolynomialProduct } from '../../domains/numbers/polynomial-product.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError, LimitError } from '../../foundation/errors.ts';
import { factorOverIntegers } from '../../packages/factor/integer/factor-integer.ts';
import { type RadicalSolution, solveByRadicals } from '../../packages/number-fields/radicals/radicals.ts';
import { coefficientsIn } from '../../packages/parsing/read.ts';
import type { SystemSolution } from '../../packages/solve/solve-system.ts';
import { radicalDescription } from '../fields/radicals.ts';

/** Radicals are sought only where they are cheap and may be short: up to this degree, and these bits in a coefficient. */
const [MOST_DEGREE, MOST_BITS] = [16, 128];
/** The same, for the degree of the field of the radicals. */
const MOST_RADICAL_DEGREE = 100;
/** They are shown if those of one irreducible factor take no more characters than this. */
const MOST_LENGTH = 800;

function isShort(factor: Dense<bigint>, control: Control): boolean {
  if (factor.length > MOST_DEGREE + 1 || heightBits(factor) > MOST_BITS) return false;
  try {
    const { radicals, roots } = radicalDescription(solveByRadicals(factor, control));
    return [...radicals.map(({ radicand }) => radicand), ...roots].join('').length <= MOST_LENGTH;
  } catch (error) {
    if (error instanceof InvalidError || error instanceof LimitError) return false;
    throw error;
  }
}

/** The solutions of a system in one unknown that have short formulas in radicals, unless all of those are rational. */
export function shortRadicals(
  { system: { ring, equations }, dimension }: SystemSolution,
  options: Control,
): RadicalSolution | undefined {
  const { names } = ring.variables;
  if (dimension !== 0 || names.length !== 1 || /^r\d+$/.test(names[0])) return undefined;
  const polynomials = equations.map((p) =>
    coefficientsIn(Rational, names[0], { expression: ring.toExpression(p), names }, options),
  );
  const f = polynomials.reduce<Dense<bigint>>(
    (all, p) => denseGcd(Integer, all, Rational.commonDenominator(p).numerators),
    [],
  );
  const control = { ...options, limits: { radicalDegree: MOST_RADICAL_DEGREE, ...options.limits } };
  const short = factorOverIntegers(f, control).factors.flatMap(({ factor }) =>
    factor.length === 2 || isShort(factor, control) ? [factor] : [],
  );
  return short.some(({ length }) => length > 2)
    ? solveByRadicals(short.reduce(integerPolynomialProduct), control)
    : undefined;
}
