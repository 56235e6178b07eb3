import { balancedFold } from '../../../categories/basic/iteration.ts';
import {
  type Fixed,
  hornerValue,
  log2Majorant,
  log2Modulus,
  log2Sum,
  nearInteger,
} from '../../../domains/complex/fixed-point.ts';
import type { Permutation } from '../../../domains/groups/permutation.ts';
import { integerPolynomialProduct } from '../../../domains/numbers/polynomial-product.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { checkLimit } from '../../../foundation/limits.ts';

/** A list of numbers that complex conjugation permutes. */
export interface ClosedUnderConjugation {
  readonly conjugation: Permutation;
  /** The numbers, correct to `bits`. */
  at(bits: number): readonly Fixed[];
}

/** A demand that two polynomials differ by less than 2^logError ≤ 1/2 on the disc of radius 2^logRadius ≥ 1. */
export interface Closeness {
  readonly logRadius: number;
  readonly logError: number;
}

/**
 * An integer polynomial that is as close as asked to P = Π(y - value). It is P, if P has integer coefficients; so when
 * none is found, P certainly has not.
 */
export function integerPolynomialNear(
  values: ClosedUnderConjugation,
  { logRadius, logError }: Closeness,
  control?: Control,
): bigint[] | undefined {
  const { conjugation } = values;
  const d = conjugation.length;
  // Dividing the values by their typical size 2^s spares every product the length of the coefficients.
  const logs = values.at(8).map((z) => log2Sum(log2Modulus(z), 1) - 8);
  const s = Math.floor(logs.reduce((total, log) => total + log2Sum(log, 0), 0) / d);
  // The product of the 1 + |value| bounds every coefficient on the way, and errors relative to it add up.
  const logSlack = 1 + Math.ceil(logs.reduce((total, log) => total + log2Sum(log - s, 0), Math.log2(16 * d * d)));
  const bits = Math.ceil(logSlack + 1 + Math.log2(d + 1) + d * Math.max(s, logRadius) - logError);
  checkLimit('polynomialBits', d * (bits + logSlack), 'the number of bits in a resolvent', control?.limits);
  const shift = BigInt(bits);

  // Monic polynomials, without their leading 1.
  const factors = values.at(bits - s).flatMap(({ re, im }, i) => {
    if (conjugation[i] === i) return [[-re]];
    return conjugation[i] < i ? [] : [[(re * re + im * im) >> shift, -2n * re]];
  });
  const multiply = (a: bigint[], b: bigint[]): bigint[] => {
    if (a.length > 32) checkpoint(control, 'multiplying out a resolvent', a.length + b.length, d);
    const product = [...integerPolynomialProduct(a, b).map((c) => c >> shift), 0n];
    a.forEach((c, k) => (product[k + b.length] += c));
    b.forEach((c, k) => (product[k + a.length] += c));
    return product;
  };
  const slack = 1n << BigInt(logSlack);
  const rounded = balancedFold(multiply, [], factors).map((c, k) => nearInteger(c, BigInt(bits - s * (d - k)), slack));
  return rounded.every((c) => c !== undefined) ? [...rounded, 1n] : undefined;
}

/** Π(y - value), for a list of algebraic integers that the Galois group permutes. */
export function integerPolynomial(values: ClosedUnderConjugation, control?: Control): bigint[] {
  return integerPolynomialNear(values, { logRadius: 0, logError: -1 }, control) as bigint[];
}

/** log2 of a lower bound on the distance between any two values correct to `bits`; -Infinity if they may meet. */
export function logSeparation(values: readonly Fixed[], bits: number): number {
  // Seen along a slanted axis, which conjugates do not share, distances and errors grow at most eightfold.
  const line = values.map(({ re, im }) => re + 7n * im).sort((a, b) => (a < b ? -1 : 1));
  let least = 1n << BigInt(bits + 4);
  for (let i = 1; i < line.length; i++) if (line[i] - line[i - 1] < least) least = line[i] - line[i - 1];
  return least <= 64n ? -Infinity : log2Modulus({ re: least, im: 0n }) - 4 - bits;
}

/**
 * The roots of an integer polynomial among some distinct numbers that hold them all. It drops those at which the
 * polynomial is certainly not zero, until as many are left as it has roots. `at` gives them correct to `bits`.
 */
export function rootsAmong(
  f: readonly bigint[],
  among: readonly number[],
  at: (among: readonly number[], bits: number) => readonly Fixed[],
): readonly number[] {
  for (let bits = 64 + f.length; among.length >= f.length; bits *= 2) {
    const values = at(among, bits);
    among = among.filter((_, k) => {
      const logError = log2Majorant(f, log2Sum(log2Sum(log2Modulus(values[k]), 1) - bits, 0)) + Math.log2(8 * f.length);
      return log2Modulus(hornerValue(f, values[k], BigInt(bits))) <= logError;
    });
  }
  if (among.length < f.length - 1)
    throw new Error('a factor of a resolvent has a root that is no value of its invariant');
  return among;
}
