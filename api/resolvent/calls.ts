import { call } from '../builtin.ts';
import type { ResolventAnswer } from './answer.ts';
import { answerModuli, type ModuliAnswer, type ModuliOptions } from './moduli.ts';
import { answerResolvent, type ResolventOptions } from './operation.ts';

export type { ResolventAnswer } from './answer.ts';
export type { ModuliAnswer, ModuliOptions } from './moduli.ts';
export type { ResolventOptions } from './operation.ts';

/** The product of y - θ(roots) over the orbit of the invariant θ. Several polynomials make a multi-resolvent. */
export function resolvent(
  polynomials: string | readonly string[],
  invariant: string,
  options: ResolventOptions = {},
): ResolventAnswer<'resolvent'> {
  return call('resolvent', options, (registry, given) =>
    answerResolvent(registry, 'resolvent', [polynomials].flat(), invariant, given),
  );
}

/** The product of y - θ(roots) over all the permutations of the roots: a power of the resolvent. */
export function charpoly(
  polynomials: string | readonly string[],
  invariant: string,
  options: ResolventOptions = {},
): ResolventAnswer<'charpoly'> {
  return call('charpoly', options, (registry, given) =>
    answerResolvent(registry, 'charpoly', [polynomials].flat(), invariant, given),
  );
}

/** The Cauchy moduli of each polynomial: a Gröbner basis of the symmetric relations between its roots. */
export function moduli(polynomials: string | readonly string[], options: ModuliOptions = {}): ModuliAnswer {
  return call('moduli', options, (registry, given) => answerModuli(registry, [polynomials].flat(), given));
}
