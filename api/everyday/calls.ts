import { InvalidError } from '../../foundation/errors.ts';
import { callOn, callOnAll } from '../builtin.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { areOptions, type PolynomialInput, type PolynomialInputs, several } from '../values/written.ts';
import { answerDiscriminant, answerExpand, answerGcd, answerResultant, type ValueAnswer } from './arithmetic.ts';
import { answerGroebner, type GroebnerAnswer, type GroebnerJobOptions } from './groebner.ts';
import { answerRoots, type RootsAnswer, type RootsOptions } from './roots.ts';

export type { ValueAnswer } from './arithmetic.ts';
export type { GroebnerAnswer, GroebnerJobOptions } from './groebner.ts';
export type { PrintedRoot, RootsAnswer, RootsOptions } from './roots.ts';

/** Two polynomials or a list of them, and then the options. */
export type PolynomialArguments =
  | [f: PolynomialInput, g: PolynomialInput, options?: CoefficientOptions]
  | [polynomials: readonly PolynomialInput[], options?: CoefficientOptions];

function listAndOptions([first, ...rest]: PolynomialArguments): [readonly PolynomialInput[], CoefficientOptions] {
  const isList = Array.isArray(first) && areOptions(rest[0]);
  const [inputs, [options = {}]] = isList ? [first, rest] : [[first, rest[0]], rest.slice(1)];
  if (!areOptions(options)) throw new InvalidError('more than two polynomials must be given as a list');
  return [inputs as PolynomialInput[], options as CoefficientOptions];
}

/** The polynomial, multiplied out. A division by letters gives a fraction in lowest terms. */
export function expand(polynomial: PolynomialInput, options: CoefficientOptions = {}): ValueAnswer<'expanded'> {
  return callOn('expand', polynomial, options, answerExpand);
}

/** The greatest common divisor of polynomials in any number of variables, or of integers. */
export function gcd(...args: PolynomialArguments): ValueAnswer<'gcd'> {
  const [inputs, options] = listAndOptions(args);
  return callOnAll('gcd', inputs, options, answerGcd);
}

/** The resultant of two polynomials with respect to their unknown. Other letters are parameters. */
export function resultant(...args: PolynomialArguments): ValueAnswer<'resultant'> {
  const [inputs, options] = listAndOptions(args);
  return callOnAll('resultant', inputs, options, answerResultant);
}

/** The discriminant of a polynomial with respect to its unknown. Other letters are parameters. */
export function discriminant(
  polynomial: PolynomialInput,
  options: CoefficientOptions = {},
): ValueAnswer<'discriminant'> {
  return callOn('discriminant', polynomial, options, answerDiscriminant);
}

/** Over Q, all complex roots to certified digits. Over another field, the roots that lie in it. */
export function roots(polynomial: PolynomialInput, options: RootsOptions = {}): RootsAnswer {
  return callOn('roots', polynomial, options, answerRoots);
}

/** The reduced Gröbner basis of the ideal that some polynomials generate over a field. */
export function groebner(polynomials: PolynomialInputs, options: GroebnerJobOptions = {}): GroebnerAnswer {
  return callOnAll('groebner', several(polynomials), options, answerGroebner);
}
