// An algebraic number is held as its values under the embeddings of a field. Arithmetic is then pointwise, the Galois
// group permutes the values, and a trace, which is an integer, is found exactly by rounding.
import { around, type Ball, centreBound, ComplexBalls } from '../../../domains/complex/ball.ts';
import { type ComplexNumber, complexNumbers } from '../../../domains/complex/complex-number.ts';
import { type Fixed, rescale } from '../../../domains/complex/fixed-point.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import type { NumberedRoots } from '../../galois/numerical/numbered-roots.ts';

/** The values of one number under each embedding in turn. Each is known to any precision. */
export type ConjugateNumbers = readonly ComplexNumber[];

/** The binary places at which sizes are measured and numbers are first compared. */
export const MEASURING_BITS = 64;

/** The first guess at the bits that a formula loses. */
const GUARD = 32;

/** The values of a formula. It may give none while the precision is too low to divide. */
export const computed = (count: number, enclose: (B: ComplexBalls) => readonly Ball[] | undefined): ConjugateNumbers =>
  complexNumbers(count, GUARD, enclose);

/** A ball around each value. */
export const ballsOf = (values: ConjugateNumbers, B: ComplexBalls): Ball[] => values.map((z) => z(B.bits));

/** The values correct to `bits`: eight units become half of one, and rounding adds less than √2. */
export const correctTo = (values: ConjugateNumbers, bits: number): Fixed[] =>
  values.map((z) => rescale(z(bits + 4), -4n));

/** log2 of a bound, at least 1, on the values. */
export function logBound(values: ConjugateNumbers): number {
  const sizes = values.map((z) => z(MEASURING_BITS)).map((z) => log2Magnitude(centreBound(z) + z.radius + 1n));
  return sizes.reduce((most, size) => Math.max(most, size - MEASURING_BITS + 2 ** -20), 0);
}

/** The root at each point. */
export const numbersOf = (roots: Pick<NumberedRoots, 'at' | 'conjugation'>): ConjugateNumbers =>
  computed(roots.conjugation.length, (B) => roots.at(B.bits).map((z) => around(z, 2n)));

/** The values of an integer polynomial over a denominator. */
export function polynomialAt(
  values: ConjugateNumbers,
  numerators: readonly bigint[],
  denominator: bigint = 1n,
): ConjugateNumbers {
  return computed(values.length, (B) =>
    ballsOf(values, B).map((z) => {
      const { re, im, radius } = numerators.reduceRight((sum, c) => B.add(B.mul(sum, z), B.fromInteger(c)), B.zero);
      return { re: re / denominator, im: im / denominator, radius: radius / denominator + 3n };
    }),
  );
}
