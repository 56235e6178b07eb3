import type { Ring } from '../../categories/rings/ring.ts';
import { UnsupportedError } from '../../foundation/errors.ts';

/** Whether the ring can undo a multiplication by `n`. */
export const cancels = <C>(R: Ring<C>, n: number | bigint): boolean =>
  R.divideByInteger(R.zero, BigInt(n)) !== undefined;

/** Whether the ring can undo a multiplication by each of 2, …, `bound`. */
export function cancelsUpTo<C>(R: Ring<C>, bound: number): boolean {
  for (let n = 2; n <= bound; n++) if (!cancels(R, n)) return false;
  return true;
}

/** `a / n`, for an `a` that is known to be a multiple of `n`. */
export function exactQuotient<C>(R: Ring<C>, a: C, n: number | bigint): C {
  const divisor = BigInt(n);
  const quotient = divisor === 1n ? a : divisor === -1n ? R.neg(a) : R.divideByInteger(a, divisor);
  if (quotient !== undefined) return quotient;
  throw new UnsupportedError(`${R.name} cannot divide by ${divisor < 0n ? -divisor : divisor} here`);
}
