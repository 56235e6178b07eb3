// LLL for the form T2(v) = Σ |conjugates of v|².
import { type Fixed, product } from '../../../domains/complex/fixed-point.ts';
import type { Permutation } from '../../../domains/groups/permutation.ts';
import { type Matrix, matrixProduct } from '../../../domains/matrices/matrix.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { reduceSkewBasis } from '../../lattice/skew-basis.ts';
import { correctTo } from '../conjugates/conjugates.ts';
import type { FieldGenerator } from '../conjugates/generator.ts';

/** An element of an order: its numerator in θ, and a real vector whose squared length is T2. */
export interface Embedded {
  readonly numerator: readonly bigint[];
  readonly point: readonly bigint[];
}

/** The binary places of a `point` that comes out. */
export const PLACES = 40;

/** Minkowski's embedding. The rotation by 45° gives a pair of conjugates its weight 2 without a square root. */
function minkowski(values: readonly Fixed[], conjugation: Permutation): bigint[] {
  return values.map(({ re, im }, i) => (conjugation[i] === i ? re : re + im));
}

/** The conjugates at a point: the inverse of `minkowski`. */
export function valuesAt(point: readonly bigint[], conjugation: Permutation): Fixed[] {
  return point.map((c, i) => ({ re: (c + point[conjugation[i]]) >> 1n, im: (c - point[conjugation[i]]) >> 1n }));
}

/** A basis of short elements of the order whose basis is these polynomials in θ over the denominator. */
export function shortBasis(theta: FieldGenerator, numerators: Matrix<bigint>, denominator: bigint): Embedded[] {
  const { degree: n, conjugation, logRoot } = theta;
  // The transformation is no longer than the denominator times a few times the greatest power of θ.
  const size = Math.ceil(log2Magnitude(denominator) + n * (logRoot + 1));
  const bits = size + 2 * PLACES;
  const working = BigInt(bits + Math.ceil(n * logRoot));
  const roots = correctTo(theta.conjugates, Number(working));
  const powers = [roots.map((): Fixed => ({ re: 1n << working, im: 0n }))];
  while (powers.length < n) powers.push(powers.at(-1)!.map((z, i) => product(z, roots[i], working)));
  const points = matrixProduct(
    Integer,
    numerators,
    powers.map((values) => minkowski(values, conjugation)),
  );
  const rows = points.map((point, i) => [
    ...point.map((c) => (c >> (working - BigInt(bits))) / denominator),
    ...numerators[i],
  ]);
  return reduceSkewBasis(rows, n, theta.control).map((row) => ({
    point: row.slice(0, n).map((c) => c >> BigInt(bits - PLACES)),
    numerator: row.slice(n),
  }));
}
