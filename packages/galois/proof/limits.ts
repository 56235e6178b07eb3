import { LimitError } from '../../../foundation/errors.ts';
import { checkLimit, type Limits } from '../../../foundation/limits.ts';
import type { DescentControl } from '../context.ts';

/** The error for a proof that would take too long. It names the option that skips it. */
export function refusedProof(cause: string, control?: DescentControl): LimitError {
  const way =
    control?.proof === false ? '' : '. With --no-proof, or "proof": false, the answer comes without this proof';
  return new LimitError(cause + way);
}

/** Refuses a proof that passes a limit. `likely` starts the message. */
export function checkProofLimit(
  name: keyof Limits,
  size: number,
  what: string,
  control?: DescentControl,
  likely: string = '',
): void {
  try {
    checkLimit(name, size, what, control?.limits);
  } catch (error) {
    throw refusedProof(likely + (error as LimitError).message, control);
  }
}

/** Refuses the proof that a value lies in the base field, if it takes numbers past the limit. */
export function checkProofPrecision(bits: number, control?: DescentControl): void {
  checkProofLimit('numberBits', bits, 'the precision of a proof', control);
}
