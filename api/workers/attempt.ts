import { withinEngineCaps } from '../../foundation/engine-caps.ts';
import { failureOf } from './failure.ts';
import type { Outcome } from './messages.ts';

/** Does some work and times it, by a clock that counts milliseconds. It never throws. */
export function attempt<Done extends object>(work: () => Done, now: () => number = Date.now): Outcome<Done> {
  const start = now();
  try {
    return Object.assign(withinEngineCaps(work), { milliseconds: now() - start });
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
