// Arithmetic in K[x]/(f), for a monic f over a finite field.
import { denseProduct, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision } from '../../../categories/polynomials/dense-division.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import type { Ring } from '../../../categories/rings/ring.ts';
import { bitLength } from '../../../domains/numbers/integer-arithmetic.ts';

/** A map of K[x]/(f) to itself. */
export type Endomorphism<T> = (a: Dense<T>) => Dense<T>;

export const difference = <T>(R: Ring<T>, a: Dense<T>, b: Dense<T>): Dense<T> => denseSum(R, a, b.map(R.neg));

export const remainder = <T>(R: Ring<T>, a: Dense<T>, f: Dense<T>): Dense<T> =>
  a.length < f.length ? a : denseDivision(R, a, f).remainder;

export const quotient = <T>(R: Ring<T>, a: Dense<T>, f: Dense<T>): Dense<T> => denseDivision(R, a, f).quotient;

export const productModulo = <T>(R: Ring<T>, a: Dense<T>, b: Dense<T>, f: Dense<T>): Dense<T> =>
  remainder(R, denseProduct(R, a, b), f);

/** a^exponent modulo f, for a positive exponent and a reduced a. */
export function powerModulo<T>(R: Ring<T>, a: Dense<T>, exponent: bigint, f: Dense<T>): Dense<T> {
  const bulk = a.length === 0 ? a : R.polynomialPowerModulo?.(a, exponent, f);
  if (bulk) return bulk;
  // Sliding windows: each is a lone 0, or up to four bits that begin and end with 1.
  const bits = exponent.toString(2);
  const [first, ...windows] = bits.match(bits.length > 24 ? /1(?:.{0,2}1)?|0/g : /./g)!;
  const odd = [a];
  let square: Dense<T> | undefined;
  const oddPower = (window: string): Dense<T> => {
    const index = parseInt(window, 2) >> 1;
    while (odd.length <= index) odd.push(productModulo(R, odd.at(-1)!, (square ??= productModulo(R, a, a, f)), f));
    return odd[index];
  };
  let power = oddPower(first);
  for (const window of windows) {
    for (let i = 0; i < window.length; i++) power = productModulo(R, power, power, f);
    if (window !== '0') power = productModulo(R, power, oddPower(window), f);
  }
  return power;
}

/** a ↦ a(h) modulo f, by Brent and Kung's method, with a table sized for this many uses and built at the first. */
export function substitution<T>(R: Ring<T>, h: Dense<T>, f: Dense<T>, uses: number): Endomorphism<T> {
  const degree = f.length - 1;
  const width = Math.min(degree, Math.ceil(Math.sqrt(degree * Math.min(uses, 16))));
  let columns: T[][] | undefined;
  let stride: Dense<T> = [R.one];

  function tabulate(): T[][] {
    const powers: Dense<T>[] = [];
    for (let i = 0; i < width; i++, stride = productModulo(R, stride, h, f)) powers.push(stride);
    return Array.from({ length: degree }, (_, k) => powers.map((power) => power[k] ?? R.zero));
  }

  return (a) => {
    columns ??= tabulate();
    let value: Dense<T> = [];
    for (let start = Math.floor((a.length - 1) / width) * width; start >= 0; start -= width) {
      const block = a.slice(start, start + width);
      const combination = columns.map((column) => R.dot(block, column));
      value = denseSum(R, productModulo(R, value, stride, f), trimmed(R, combination));
    }
    return value;
  };
}

/** Whether the power by q^k, for the size q of the field, takes fewer products than a substitution. */
export function isPowerCheap<T>(K: FiniteFieldCategory<T>, k: number, f: Dense<T>): boolean {
  return k * (bitLength(K.size) - 1) <= Math.max(4, Math.sqrt(f.length) / 2);
}
