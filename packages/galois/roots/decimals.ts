import { log2Magnitude } from '../../../domains/kernels/magnitude.ts';
import { abs } from '../../../domains/numbers/integer-arithmetic.ts';
import type { ComplexRoots } from './complex-roots.ts';
import { log2Modulus } from './fixed-point.ts';
import type { IntegralModel } from './integral-model.ts';

/** The real and imaginary parts of a root, as decimal text. */
export type Approximation = readonly [re: string, im: string];

const DIGITS = 16;
const LOG10_2 = Math.log10(2);

/** The roots of the polynomial behind an irreducible model: 16 digits of each, or more if it takes more to part them. */
export function approximate(roots: ComplexRoots, { scale, shift }: IntegralModel, isZero: boolean): Approximation[] {
  if (isZero) return [['0', '0']];
  const least = Math.min(0, ...roots.logGaps);
  for (let bits = 80 + Math.ceil(-least); ; bits *= 2) {
    const values = roots.at(bits).map(({ re, im }) => ({ re: re + (shift << BigInt(bits)), im }));
    if (values.some((z) => log2Modulus(z) < 64)) continue;
    const unit = scale << BigInt(bits);
    const logScale = log2Magnitude(scale);
    return values.map((z, i) => {
      const place = (log: number): number => Math.floor((log - logScale) * LOG10_2);
      const last = Math.min(place(log2Modulus(z) - bits) - DIGITS + 1, place(roots.logGaps[i]) - 2);
      return [decimal(z.re, unit, last), decimal(z.im, unit, last)];
    });
  }
}

/** numerator/denominator, rounded at the digit of 10^last. */
function decimal(numerator: bigint, denominator: bigint, last: number): string {
  const power = 10n ** BigInt(Math.abs(last));
  const [a, b] = last < 0 ? [abs(numerator) * power, denominator] : [abs(numerator), denominator * power];
  const all = String((2n * a + b) / (2n * b));
  if (all === '0') return all;
  const digits = all.replace(/0+$/, '');
  const point = all.length + last;
  const sign = numerator < 0n ? '-' : '';
  if (point > all.length || point < -5)
    return `${sign}${digits[0]}${digits[1] ? '.' : ''}${digits.slice(1)}e${point - 1}`;
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  return (
    sign + (digits.length > point ? `${digits.slice(0, point)}.${digits.slice(point)}` : digits.padEnd(point, '0'))
  );
}
