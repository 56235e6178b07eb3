// Arithmetic in K[x]/(f), for a monic f over a finite field.
import { denseDifference, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { productModulo } from '../../../categories/polynomials/dense-division.ts';
import type { Dense, QuotientArithmetic } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import type { Ring } from '../../../categories/rings/ring.ts';
import { bitLength } from '../../../domains/numbers/integer-arithmetic.ts';

/** A longer exponent repays the table of odd powers that sliding windows need. */
const WINDOW_BITS = 24;
/** A table for a substitution is sized for at most so many uses, which bounds its memory. */
const MOST_COUNTED_USES = 16;

/** K[x]/(f), where K is `base` and f is `modulus`. */
export interface QuotientRing<T> extends QuotientArithmetic<T> {
  readonly base: Ring<T>;
  readonly modulus: Dense<T>;
}

/** An element of K[x]/(f), in a form that only its own ring can read. */
export type Class = unknown;

/** A map of K[x]/(f) to itself. */
export type Endomorphism = (a: Class) => Class;

/** The arithmetic of any ring, on lists of coefficients. */
function listArithmetic<T>(R: Ring<T>, f: Dense<T>): QuotientArithmetic<T, Dense<T>> {
  return {
    classOf: (a) => a,
    lift: (a) => a,
    add: (a, b) => denseSum(R, a, b),
    sub: (a, b) => denseDifference(R, a, b),
    mul: (a, b) => productModulo(R, a, b, f),
    power: (a, exponent) => (a.length === 0 ? a : R.polynomialPowerModulo?.(a, exponent, f)),
    span(rows) {
      const columns = f.slice(1).map((_, k) => rows.map((row) => row[k] ?? R.zero));
      const combination = (c: Dense<T>): Dense<T> => columns.map((column) => R.dot(c, column));
      return { combination: (c) => trimmed(R, combination(c)) };
    },
  };
}

/** R[x]/(f), in the packed form that the ring offers, or else on lists of coefficients. */
export function quotientRing<T>(R: Ring<T>, f: Dense<T>): QuotientRing<T> {
  return { ...(R.polynomialQuotient?.(f) ?? listArithmetic(R, f)), modulus: f, base: R };
}

/** a^exponent, for a positive exponent. */
export function power<T>(A: QuotientRing<T>, a: Class, exponent: bigint): Class {
  const bulk = A.power?.(a, exponent);
  if (bulk !== undefined) return bulk;
  // Sliding windows: each is a lone 0, or up to four bits that begin and end with 1.
  const bits = exponent.toString(2);
  const [first, ...windows] = bits.match(bits.length > WINDOW_BITS ? /1(?:.{0,2}1)?|0/g : /./g)!;
  const odd = [a];
  let square: Class;
  const oddPower = (window: string): Class => {
    const index = parseInt(window, 2) >> 1;
    while (odd.length <= index) odd.push(A.mul(odd.at(-1), (square ??= A.mul(a, a))));
    return odd[index];
  };
  let result = oddPower(first);
  for (const window of windows) {
    for (let i = 0; i < window.length; i++) result = A.mul(result, result);
    if (window !== '0') result = A.mul(result, oddPower(window));
  }
  return result;
}

/** a^exponent modulo f, for a positive exponent and a reduced a. */
export function powerModulo<T>(R: Ring<T>, a: Dense<T>, exponent: bigint, f: Dense<T>): Dense<T> {
  const A = quotientRing(R, f);
  return A.lift(power(A, A.classOf(a), exponent));
}

/** The value of a polynomial at h, from a table of `width` powers that is built at the first use (Paterson and Stockmeyer). */
export function evaluationAt<T>(A: QuotientRing<T>, h: Class, width: number): (a: Dense<T>) => Class {
  let combination: ((block: Dense<T>) => Class) | undefined;
  let stride = A.classOf([A.base.one]);

  function tabulate(): Class[] {
    const powers: Class[] = [];
    for (let i = 0; i < width; i++, stride = A.mul(stride, h)) powers.push(stride);
    return powers;
  }

  return (a) => {
    combination ??= A.span(tabulate()).combination;
    let value = A.classOf([]);
    for (let start = Math.floor((a.length - 1) / width) * width; start >= 0; start -= width) {
      value = A.add(A.mul(value, stride), combination(a.slice(start, start + width)));
    }
    return value;
  };
}

/** a ↦ a(h), by Brent and Kung's method, with a table sized for this many uses. */
export function substitution<T>(A: QuotientRing<T>, h: Class, uses: number): Endomorphism {
  const degree = A.modulus.length - 1;
  const valueOf = evaluationAt(
    A,
    h,
    Math.min(degree, Math.ceil(Math.sqrt(degree * Math.min(uses, MOST_COUNTED_USES)))),
  );
  return (element) => valueOf(A.lift(element));
}

/** Whether the power by q^k, for the size q of the field, takes fewer products than a substitution. */
export function isPowerCheap<T>(K: FiniteFieldCategory<T>, k: number, f: Dense<T>): boolean {
  return k * (bitLength(K.size) - 1) <= Math.max(4, Math.sqrt(f.length) / 2);
}
