import { InvalidError } from '../../foundation/errors.ts';
import { log2Magnitude } from '../numbers/magnitude.ts';
import { leastModulus } from './ball.ts';
import type { ComplexNumber } from './complex-number.ts';
import { type Decimals, decimalText } from './notation.ts';

/** A modulus that is known to this many bits shows where its first digit is. */
const SURE_BITS = 48n;
/** Bits past the last decimal place, so that the ends of a ball seldom round apart. */
const GUARD_BITS = 40;

/** The zeros between the decimal point and the first digit of the greater part. */
function leadingZeros(z: ComplexNumber): number {
  for (let bits = 64; ; bits *= 2) {
    const ball = z(bits);
    if (ball.radius === 0n && leastModulus(ball) === 0n) return 0;
    if (leastModulus(ball) <= ball.radius << SURE_BITS) continue;
    // The margin keeps a power of ten, such as 0.1, on its own side.
    return Math.max(0, Math.floor((bits - log2Magnitude(leastModulus(ball))) * Math.log10(2) - 1e-9));
  }
}

/** The rounding that all of `centre ± radius` shares, to `places` decimals or, next to a tie, to one more. */
function rounded(centre: bigint, radius: bigint, bits: number, places: number): string {
  const power = 10n ** BigInt(places);
  const [low, high] = [centre - radius, centre + radius].map((x) => (((x * power) >> BigInt(bits - 1)) + 1n) >> 1n);
  if (low !== high) return rounded(centre, radius, bits, places + 1);
  return low === 0n ? '0' : decimalText(low, places);
}

/** Both parts, correctly rounded to `digits` decimal places, or to as many significant digits for a small number. */
export function toDecimals(z: ComplexNumber, digits: number): Decimals {
  if (!Number.isInteger(digits) || digits < 1)
    throw new InvalidError('the number of digits must be a positive integer');
  const places = digits + leadingZeros(z);
  const bits = Math.ceil(places * Math.log2(10)) + GUARD_BITS;
  const { re, im, radius } = z(bits);
  return [rounded(re, radius, bits, places), rounded(im, radius, bits, places)];
}
