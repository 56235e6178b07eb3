import type { Dense } from '../../../categories/rings/capabilities.ts';
import { type IntegerStage, IRREDUCIBLE } from '../../../domains/factored/stage.ts';
import { abs, gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { isPrime, PROVEN_PRIME_BOUND } from '../../../domains/numbers/primality.ts';

/** Longer coefficients are searched for small primes only, as their gcds would cost more than the test can save. */
const LONG = 2n ** 256n;
const TRIAL_BOUND = 100n;
/** The product of the primes up to 43. */
const SMALL_PRIMORIAL = 13082761331670030n;

/** Whether a prime that is easy to find divides all coefficients but the leading one, and the constant only once. */
function isEisenstein(f: Dense<bigint>): boolean {
  if (f[0] === 0n) return false;
  let common = abs(f[0]) < LONG ? abs(f[0]) : SMALL_PRIMORIAL;
  for (let i = f.length - 2; i >= 0 && common !== 1n; i--) common = gcd(common, f[i]);
  for (let p = 2n; p < TRIAL_BOUND && common > 1n; p++) {
    if (common % p !== 0n) continue;
    if (f[0] % (p * p) !== 0n) return true;
    while (common % p === 0n) common /= p;
  }
  return common < PROVEN_PRIME_BOUND && f[0] % (common * common) !== 0n && isPrime(common);
}

/** Eisenstein's criterion, on the polynomial and on its reciprocal. */
export const eisenstein: IntegerStage = {
  name: 'eisenstein',
  once: true,
  step: ({ polynomial: f }) => (isEisenstein(f) || isEisenstein(f.toReversed()) ? [IRREDUCIBLE] : undefined),
};
