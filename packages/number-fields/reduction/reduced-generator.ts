// A small generator, as PARI's polredbest finds one (Cohen and Diaz y Diaz, 1991): among the short elements of an order.
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { rescale } from '../../../domains/complex/fixed-point.ts';
import { identity, type Permutation } from '../../../domains/groups/permutation.ts';
import { type Matrix, matrixProduct, transpose } from '../../../domains/matrices/matrix.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { subsetsOfSize } from '../../../foundation/combinatorics/subsets.ts';
import { abs, bitLength } from '../../../domains/numbers/integer-arithmetic.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { type Random, seededRandom } from '../../../foundation/random.ts';
import { logSeparation } from '../../galois/numerical/integer-polynomial.ts';
import { integralModel, rootDivisor } from '../../galois/numerical/integral-model.ts';
import { correctTo, polynomialAt } from '../conjugates/conjugates.ts';
import { areDistinct, type FieldGenerator } from '../conjugates/generator.ts';
import { enlargedOrder } from './order.ts';
import { PLACES, shortBasis, valuesAt } from './short-basis.ts';

/** Fields up to this degree are reduced unasked. Past it, enlarging the order takes far longer than all the rest. */
export const REDUCED_DEGREE = 32;

/** Of the generators whose T2 is least, so many are compared by their polynomials. */
const MOST_TIES = 8;
/** The last places of a conjugate are noise. */
const NOISE_BITS = 8;

/** Elements of the basis, each with a sign. */
type Combination = readonly (readonly [index: number, sign: bigint])[];

/** θ without its mean and without a divisor, each of which would take Round 2 many steps. */
function centred(theta: FieldGenerator): FieldGenerator {
  const { polynomial, shift } = integralModel(theta.polynomial);
  const divisor = theta.degree > 1 ? rootDivisor(polynomial) : 1n;
  if (shift === 0n && divisor === 1n) return theta;
  const divided = polynomial.map((c, k) => c / divisor ** BigInt(theta.degree - k));
  return theta.replacedBy(polynomialAt(theta.conjugates, [-shift, 1n], divisor), divided);
}

/** The sums of so many elements: all of one or two, and a sample of the longer ones. */
function combinations(n: number, length: number, random: Random): Combination[] {
  if (length === 1) return identity(n).map((i) => [[i, 1n]]);
  if (length === 2)
    return subsetsOfSize(n, 2).flatMap(([i, j]) =>
      [1n, -1n].map((sign): Combination => [
        [i, 1n],
        [j, sign],
      ]),
    );
  return identity(n * n).map(() => identity(length).map(() => [random.below(n), random.below(2) ? 1n : -1n]));
}

const combined = (rows: Matrix<bigint>, terms: Combination): bigint[] =>
  rows[0].map((_, k) => terms.reduce((sum, [i, sign]) => sum + sign * rows[i][k], 0n));

/** The combinations of least T2 that generate the field, with that T2. There may be none. */
function shortGenerators(points: Matrix<bigint>, conjugation: Permutation): { terms: Combination; size: bigint }[] {
  const [n, random] = [points.length, seededRandom()];
  const gram = matrixProduct(Integer, points, transpose(points));
  const sizeOf = (terms: Combination): bigint =>
    terms.reduce(
      (all, [i, s]) => terms.reduce((sum, [j, t]) => (s === t ? sum + gram[i][j] : sum - gram[i][j]), all),
      0n,
    );
  let best: { terms: Combination; size: bigint }[] = [];
  for (let length = 1; length <= 3 || (best.length === 0 && length <= n); length++) {
    const candidates = combinations(n, length, random).map((terms) => ({ terms, size: sizeOf(terms) }));
    for (const candidate of candidates.sort((a, b) => (a.size < b.size ? -1 : 1))) {
      const order = best.length === 0 ? -1 : compareSizes(candidate.size, best[0].size);
      if (order > 0 || (order === 0 && best.length === MOST_TIES)) break;
      const values = valuesAt(combined(points, candidate.terms), conjugation).map((z) =>
        rescale(z, BigInt(-NOISE_BITS)),
      );
      if (logSeparation(values, PLACES - NOISE_BITS) > -Infinity) best = order < 0 ? [candidate] : [...best, candidate];
    }
  }
  return best;
}

/** Compares two values of T2. Those that agree but for noise are equal. */
const compareSizes = (a: bigint, b: bigint): number =>
  bitLength(a - b) <= bitLength(a) / 2 + NOISE_BITS ? 0 : a < b ? -1 : 1;

/** Of θ and -θ, the one whose polynomial first differs by a negative coefficient. */
function signed(theta: FieldGenerator): FieldGenerator {
  const isOdd = (k: number): boolean => (theta.degree - k) % 2 === 1;
  if ((theta.polynomial.findLast((c, k) => isOdd(k) && c !== 0n) ?? 0n) <= 0n) return theta;
  return theta.replacedBy(
    polynomialAt(theta.conjugates, [0n, -1n]),
    theta.polynomial.map((c, k) => (isOdd(k) ? -c : c)),
  );
}

/** By the sum of the coefficients' sizes, and then by the coefficients from the top. */
export function comparePolynomials(f: Dense<bigint>, g: Dense<bigint>): number {
  const length = (h: Dense<bigint>): bigint => h.reduce((sum, c) => sum + abs(c), 0n);
  const k = f.findLastIndex((c, i) => c !== g[i]);
  return (
    f.length - g.length || Number(length(f) - length(g)) || (k < 0 ? 0 : Number(abs(f[k]) - abs(g[k]) || f[k] - g[k]))
  );
}

/**
 * A generator of the same field whose conjugates are no larger, by T2, and mostly near the least. It is θ itself if no
 * better is found. `ramified` is as for `enlargedOrder`.
 */
export function reducedGenerator(given: FieldGenerator, ramified?: bigint): FieldGenerator {
  checkLimit('reducedDegree', given.degree, 'the degree of the field to reduce', given.control?.limits);
  const theta = centred(given);
  if (theta.degree === 1) return theta;
  const { rows, denominator } = enlargedOrder(theta.polynomial, ramified, theta.control);
  const basis = shortBasis(theta, rows, denominator);
  const numerators = basis.map(({ numerator }) => numerator);
  const short = shortGenerators(
    basis.map(({ point }) => point),
    theta.conjugation,
  )
    .map(({ terms }) => polynomialAt(theta.conjugates, combined(numerators, terms), denominator))
    .filter((values) => areDistinct(values))
    .map((values) => signed(theta.replacedBy(values)));
  const sized = [given, signed(theta), ...short].map((generator) => ({
    generator,
    size: correctTo(generator.conjugates, PLACES).reduce((sum, { re, im }) => sum + re * re + im * im, 0n),
  }));
  const first = (a: (typeof sized)[0], b: typeof a): number =>
    compareSizes(a.size, b.size) || comparePolynomials(a.generator.polynomial, b.generator.polynomial);
  return sized.reduce((a, b) => (first(a, b) <= 0 ? a : b)).generator;
}

/** Whether a field of this degree is to be reduced, where the caller may have said. */
export const isToReduce = (degree: number, reduce?: boolean): boolean => reduce ?? degree <= REDUCED_DEGREE;
