import { balancedFold } from '../../../categories/basic/iteration.ts';
import { checkpoint, type Control } from '../../../categories/foundation/control.ts';
import { checkLimit } from '../../../categories/foundation/limits.ts';
import { denseProduct, mapIfCan } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Permutation } from '../../../domains/groups/permutation.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { log2Modulus, log2Sum, nearInteger, type Fixed } from './fixed-point.ts';

/** A list of numbers that complex conjugation permutes. */
export interface Conjugates {
  readonly conjugation: Permutation;
  /** The numbers, correct to `bits`. */
  at(bits: number): readonly Fixed[];
}

/**
 * The integer polynomial whose coefficients are all within 2^-accuracy of those of Π(y - value), if one is found.
 * If none is, that product is certainly not an integer polynomial. If it is one, any accuracy above 1 gives it.
 */
export function integerPolynomial(values: Conjugates, accuracy: number, control?: Control): bigint[] | undefined {
  const { conjugation } = values;
  const d = conjugation.length;
  // The product of the 1 + |value| bounds every coefficient on the way, and errors relative to it add up.
  const logBound = values.at(8).reduce((total, z) => total + log2Sum(log2Modulus(z), Math.log2(258)) - 8, 0);
  const logError = Math.ceil(logBound + Math.log2(16 * d * d)) + 1;
  const bits = Math.ceil(accuracy) + 1 + logError;
  checkLimit('polynomialBits', d * (bits + logBound), 'the number of bits in a resolvent', control?.limits);
  const shift = BigInt(bits);
  const one = 1n << shift;

  const realFactors = values.at(bits).flatMap(({ re, im }, i): (readonly bigint[])[] => {
    if (conjugation[i] === i) return [[-re, one]];
    return conjugation[i] < i ? [] : [[(re * re + im * im) >> shift, -2n * re, one]];
  });
  const multiply = (a: readonly bigint[], b: readonly bigint[]): readonly bigint[] => {
    if (a.length > 32) checkpoint(control, 'multiplying out a resolvent', a.length + b.length - 2, d);
    return denseProduct(Integer, a, b).map((c) => c >> shift);
  };
  const slack = 1n << BigInt(logError);
  return mapIfCan(balancedFold(multiply, [one], realFactors), (c) => nearInteger(c, shift, slack));
}

/** log2 of a lower bound on the distance between any two values correct to `bits`; -Infinity if they may meet. */
export function logSeparation(values: readonly Fixed[], bits: number): number {
  // Seen along a slanted axis, which conjugates do not share, distances and errors grow at most eightfold.
  const line = values.map(({ re, im }) => re + 7n * im).sort((a, b) => (a < b ? -1 : 1));
  let least = 1n << BigInt(bits + 4);
  for (let i = 1; i < line.length; i++) if (line[i] - line[i - 1] < least) least = line[i] - line[i - 1];
  return least <= 64n ? -Infinity : log2Modulus({ re: least, im: 0n }) - 4 - bits;
}
