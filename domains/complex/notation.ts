import { abs } from '../numbers/integer-arithmetic.ts';

/** The real and imaginary parts of a number, in decimal. */
export type Decimals = readonly [re: string, im: string];

/** The number n / 10^places, with all its places, of which there must be some. */
export function decimalText(n: bigint, places: number): string {
  const digits = String(abs(n)).padStart(places + 1, '0');
  return `${n < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Such as `1.5 - 2.0i`. */
export function complexText([re, im]: Decimals): string {
  if (im === '0') return re;
  if (re === '0') return `${im}i`;
  return im.startsWith('-') ? `${re} - ${im.slice(1)}i` : `${re} + ${im}i`;
}
