import { type ApproximateReduction, reduceApproximately } from '../../domains/matrices/lattice-reduction.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import type { Control } from '../../foundation/control.ts';
import { LimitError } from '../../foundation/errors.ts';
import { certifiedSquaredHeights } from './height-certificate.ts';
import { integralLll } from './integral-lll.ts';

/** Lovász's constant. A weak reduction is quicker, and the next column repeats it anyway. */
const DELTA = 0.9;
/** A height within this factor of the bound is not worth a proof. */
const DOUBT = 1.01;

const exactly = (row: Float64Array): bigint[] => Array.from(row, BigInt);

function exactGram({ rows, gram }: ApproximateReduction): bigint[][] {
  const products = gram();
  const isLong = products.map((row, i) => row[i] > Number.MAX_SAFE_INTEGER);
  const integers = isLong.includes(true) ? rows.map(exactly) : [];
  return products.map((row, i) =>
    row.map((c, j) => (isLong[i] || isLong[j] ? Integer.dot(integers[i], integers[j]) : BigInt(c))),
  );
}

/** The same as `spanOfShortVectors`, without floating point: it never gives up, but is far slower. */
export function exactSpanOfShortVectors(
  basis: readonly Float64Array[],
  squaredLength: number,
  control?: Control,
): Float64Array[] {
  const { rows, determinants: d } = integralLll(basis.map(exactly), control);
  const last = rows.findLastIndex((_, i) => d[i + 1] <= BigInt(squaredLength) * d[i]);
  const kept = rows.slice(0, last + 1).map((row) => Float64Array.from(row, Number));
  if (kept.every((row) => row.every(Number.isSafeInteger))) return kept;
  throw new LimitError(`a reduced lattice of dimension ${kept.length} has entries past 2^53`);
}

/**
 * A reduced basis of a sublattice that holds every vector of squared length at most `squaredLength`.
 * A vector that involves the last row is no shorter than that row's Gram-Schmidt vector, so long ones are dropped
 * from the end. Each is proven long in exact arithmetic. Undefined if the basis is too skewed for doubles.
 */
export function spanOfShortVectors(basis: readonly Float64Array[], squaredLength: number): Float64Array[] | undefined {
  const reduction = reduceApproximately(basis, DELTA);
  const { rows, finished, heights } = reduction;
  if (!finished) return undefined;
  if (heights[rows.length - 1] ** 2 <= DOUBT * squaredLength) return rows;
  const proven = certifiedSquaredHeights(exactGram(reduction));
  return proven && rows.slice(0, proven.findLastIndex((height) => height <= squaredLength) + 1);
}
