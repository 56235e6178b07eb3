import { isGroupName } from '../../packages/groups/names/group-named.ts';
import { call, callOn } from '../builtin.ts';
import type { PolynomialInput } from '../values/written.ts';
import type { InvariantsAnswer } from './answer.ts';
import { answerInvariants, type InvariantsOptions } from './invariants.ts';
import type { GroupGenerator } from './read-group.ts';
import { answerSymmetric, type SymmetricAnswer, type SymmetricOptions } from './symmetric.ts';

export type { InvariantsAnswer } from './answer.ts';
export type { InvariantsOptions } from './invariants.ts';
export type { GroupGenerator } from './read-group.ts';
export type { SymmetricAnswer, SymmetricOptions } from './symmetric.ts';

/** A symmetric polynomial in the elementary symmetric polynomials e1, e2, …. */
export function symmetric(polynomial: PolynomialInput, options: SymmetricOptions = {}): SymmetricAnswer {
  return callOn('symmetric', polynomial, options, answerSymmetric);
}

/** The Molien series and the primary and secondary invariants of a group, given by a label such as `5T2`, a name such as `D4`, or generators. */
export function invariants(
  group: string | readonly GroupGenerator[],
  options: InvariantsOptions = {},
): InvariantsAnswer {
  const generators =
    Array.isArray(group) || (typeof group === 'string' && isGroupName(group)) ? group : [group as string];
  return call('invariants', options, (registry, given) => answerInvariants(registry, generators, given));
}
