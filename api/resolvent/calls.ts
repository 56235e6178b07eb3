import { callOnAll } from '../builtin.ts';
import { type PolynomialInput, type PolynomialInputs, several } from '../values/written.ts';
import type { ResolventAnswer, ResolventKind } from './answer.ts';
import { answerModuli, type ModuliAnswer, type ModuliOptions } from './moduli.ts';
import { answerResolvent, type ResolventOptions } from './operation.ts';

export type { ResolventAnswer } from './answer.ts';
export type { ModuliAnswer, ModuliOptions } from './moduli.ts';
export type { ResolventOptions } from './operation.ts';

function resolventOf<K extends ResolventKind>(
  kind: K,
  polynomials: PolynomialInputs,
  invariant: PolynomialInput | undefined,
  options: ResolventOptions,
): ResolventAnswer<K> {
  return callOnAll(
    kind,
    several(polynomials),
    options,
    (registry, texts, given, [text]) => answerResolvent(registry, kind, texts, text, given),
    invariant === undefined ? [] : [invariant],
  );
}

/**
 * The product of y - θ(roots) over the orbit of the invariant θ. Several polynomials make a multi-resolvent.
 * With the option `group`, θ is left `undefined`.
 */
export function resolvent(
  polynomials: PolynomialInputs,
  invariant: PolynomialInput | undefined,
  options: ResolventOptions = {},
): ResolventAnswer<'resolvent'> {
  return resolventOf('resolvent', polynomials, invariant, options);
}

/** The product of y - θ(roots) over all the permutations of the roots: a power of the resolvent. */
export function charpoly(
  polynomials: PolynomialInputs,
  invariant: PolynomialInput | undefined,
  options: ResolventOptions = {},
): ResolventAnswer<'charpoly'> {
  return resolventOf('charpoly', polynomials, invariant, options);
}

/** The Cauchy moduli of each polynomial: a Gröbner basis of the symmetric relations between its roots. */
export function moduli(polynomials: PolynomialInputs, options: ModuliOptions = {}): ModuliAnswer {
  return callOnAll('moduli', several(polynomials), options, answerModuli);
}
