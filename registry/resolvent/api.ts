import { registryOf } from '../builtin.ts';
import type { ResolventAnswer } from './answer.ts';
import { answerModuli, type ModuliAnswer, type ModuliOptions } from './moduli.ts';
import { answerResolvent, type ResolventOptions } from './operation.ts';

export type { ResolventAnswer } from './answer.ts';
export type { ModuliAnswer, ModuliOptions } from './moduli.ts';
export type { ResolventOptions } from './operation.ts';
export type { CoefficientOptions } from './reading.ts';

/** The product of y - θ(roots) over the orbit of the invariant θ. Several polynomials make a multi-resolvent. */
export function resolvent(
  polynomials: string | readonly string[],
  invariant: string,
  options: ResolventOptions = {},
): ResolventAnswer<'resolvent'> {
  return answerResolvent(registryOf(options), 'resolvent', [polynomials].flat(), invariant, options);
}

/** The product of y - θ(roots) over all the permutations of the roots: a power of the resolvent. */
export function charpoly(
  polynomials: string | readonly string[],
  invariant: string,
  options: ResolventOptions = {},
): ResolventAnswer<'charpoly'> {
  return answerResolvent(registryOf(options), 'charpoly', [polynomials].flat(), invariant, options);
}

/** The Cauchy moduli of each polynomial: a Gröbner basis of the symmetric relations between its roots. */
export function moduli(polynomials: string | readonly string[], options: ModuliOptions = {}): ModuliAnswer {
  return answerModuli(registryOf(options), [polynomials].flat(), options);
}
