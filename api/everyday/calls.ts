import { InvalidError } from '../../foundation/errors.ts';
import { call } from '../builtin.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { answerDiscriminant, answerExpand, answerGcd, answerResultant, type ValueAnswer } from './arithmetic.ts';
import { answerGroebner, type GroebnerAnswer, type GroebnerJobOptions } from './groebner.ts';
import { answerRoots, type RootsAnswer, type RootsOptions } from './roots.ts';

export type { ValueAnswer } from './arithmetic.ts';
export type { GroebnerAnswer, GroebnerJobOptions } from './groebner.ts';
export type { PrintedRoot, RootsAnswer, RootsOptions } from './roots.ts';

/** Two polynomials or a list of them, and then the options. */
export type PolynomialArguments =
  [f: string, g: string, options?: CoefficientOptions] | [polynomials: readonly string[], options?: CoefficientOptions];

function listAndOptions([first, ...rest]: PolynomialArguments): [readonly string[], CoefficientOptions] {
  const [texts, [options = {}]] = Array.isArray(first) ? [first, rest] : [[first, rest[0]], rest.slice(1)];
  if (typeof options !== 'object') throw new InvalidError('more than two polynomials must be given as a list');
  return [texts as string[], options as CoefficientOptions];
}

/** The polynomial, multiplied out. A division by letters gives a fraction in lowest terms. */
export function expand(polynomial: string, options: CoefficientOptions = {}): ValueAnswer<'expanded'> {
  return call('expand', options, (registry, given) => answerExpand(registry, polynomial, given));
}

/** The greatest common divisor of polynomials in any number of variables, or of integers. */
export function gcd(...args: PolynomialArguments): ValueAnswer<'gcd'> {
  const [texts, options] = listAndOptions(args);
  return call('gcd', options, (registry, given) => answerGcd(registry, texts, given));
}

/** The resultant of two polynomials with respect to their unknown. Other letters are parameters. */
export function resultant(...args: PolynomialArguments): ValueAnswer<'resultant'> {
  const [texts, options] = listAndOptions(args);
  return call('resultant', options, (registry, given) => answerResultant(registry, texts, given));
}

/** The discriminant of a polynomial with respect to its unknown. Other letters are parameters. */
export function discriminant(polynomial: string, options: CoefficientOptions = {}): ValueAnswer<'discriminant'> {
  return call('discriminant', options, (registry, given) => answerDiscriminant(registry, polynomial, given));
}

/** Over Q, all complex roots to certified digits. Over another field, the roots that lie in it. */
export function roots(polynomial: string, options: RootsOptions = {}): RootsAnswer {
  return call('roots', options, (registry, given) => answerRoots(registry, polynomial, given));
}

/** The reduced Gröbner basis of the ideal that some polynomials generate over a field. */
export function groebner(polynomials: string | readonly string[], options: GroebnerJobOptions = {}): GroebnerAnswer {
  return call('groebner', options, (registry, given) => answerGroebner(registry, [polynomials].flat(), given));
}
