import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';
import type { Options } from './options.ts';

const DEFAULT_DIGITS = 20;

/** The decimal places that the options ask for. */
export function checkedDigits({ digits = DEFAULT_DIGITS, limits }: Options & { readonly digits?: number }): number {
  if (!Number.isInteger(digits) || digits < 1) throw new InvalidError('"digits" must be a positive integer');
  checkLimit('numberBits', 4 * digits, 'the number of bits in one coordinate', limits);
  return digits;
}
