import type { ResolventMethod } from '../../packages/resolvent/problem.ts';
import { slot } from '../core/binding.ts';

/** The parts that a job chose by name for its method. A method ignores those that it does not use. */
export interface ResolventChoices {
  readonly representation?: string;
}

/** The resolvent methods, which a job chooses by `method`. */
export const RESOLVENT_METHODS = slot<(choices: ResolventChoices) => ResolventMethod>('resolvent method');
