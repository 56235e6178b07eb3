import { LimitError } from '../../../foundation/errors.ts';
import { checkLimit, type Limits } from '../../../foundation/limits.ts';
import type { DescentControl } from '../context.ts';

/** Refuses a proof that passes a limit, and names the option that skips it. `likely` is a sentence to start with. */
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
    const way =
      control?.proof === false ? '' : '. With --no-proof, or "proof": false, the answer comes without this proof';
    throw new LimitError(`${likely}${(error as LimitError).message}${way}`);
  }
}

/** Refuses the proof that a value lies in the base field, if it takes numbers past the limit. */
export function checkProofPrecision(bits: number, control?: DescentControl): void {
  checkProofLimit('numberBits', bits, 'the precision of a proof', control);
}
