// LLL for long rows that are far from orthogonal, a few leading bits at a time. Doubles only choose the transformations,
// which are unimodular whatever they are, so the result spans the same lattice and is reduced with no guarantee.
import { reduceApproximately } from '../../domains/matrices/lattice-reduction.ts';
import { type Matrix, matrixProduct } from '../../domains/matrices/matrix.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../domains/numbers/magnitude.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { integralLll } from './integral-lll.ts';

/** One pass in doubles sees so many leading bits of the longest row. */
const LEADING_BITS = 34;
/** Where the lengths of the rows differ by more bits, doubles cannot finish. */
const MOST_SPREAD = 20;
/** A row is cleared of those that are shorter by so many bits, unless they are nearly dependent. */
const [SHORTER_BITS, LEAST_HEIGHT] = [4, 2 ** -25];
const MANTISSA_BITS = 52;
const DELTA = 0.95;

/** log2 of the length of the first `width` entries. */
const logLength = (row: readonly bigint[], width: number): number =>
  log2Magnitude(Integer.dot(row.slice(0, width), row)) / 2;

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, c, i) => sum + c * b[i], 0);

const minusMultiple = (a: readonly number[], c: number, b: readonly number[]): number[] =>
  a.map((x, i) => x - c * b[i]);

/** Babai's nearest plane, against the much shorter rows. A pass cannot do this: it sees too little of them. */
function clearedOfShorter(rows: Matrix<bigint>, width: number): Matrix<bigint> {
  const sized = rows.map((row) => ({ row, size: Math.round(logLength(row, width)) })).sort((a, b) => a.size - b.size);
  const planes: { row: readonly bigint[]; size: number; unit: number[]; normal: number[]; square: number }[] = [];
  return sized.map(({ row, size }) => {
    let unit = row.slice(0, width).map((c) => Number(c >> BigInt(size - MANTISSA_BITS)) / 2 ** MANTISSA_BITS);
    for (const plane of planes.filter((other) => other.size <= size - SHORTER_BITS).reverse()) {
      const kept = Math.min(size - plane.size, MANTISSA_BITS);
      const multiple = Math.round((dot(unit, plane.normal) / plane.square) * 2 ** kept);
      if (multiple === 0) continue;
      const whole = BigInt(multiple) << BigInt(size - plane.size - kept);
      unit = minusMultiple(unit, multiple / 2 ** kept, plane.unit);
      row = row.map((c, i) => c - whole * plane.row[i]);
    }
    const normal = planes.reduce(
      (rest, plane) => minusMultiple(rest, dot(rest, plane.normal) / plane.square, plane.normal),
      unit,
    );
    if (dot(normal, normal) > LEAST_HEIGHT ** 2) planes.push({ row, size, unit, normal, square: dot(normal, normal) });
    return row;
  });
}

/** The rows' leading bits, with the identity beside them to record the transformation and to keep them independent. */
function leading(rows: Matrix<bigint>, width: number, logUnit: number): bigint[][] {
  const shift = BigInt(Math.ceil(logUnit) - LEADING_BITS);
  return rows.map((row, i) => [
    ...row.slice(0, width).map((c) => c >> shift),
    ...rows.map((_, j) => (i === j ? 1n : 0n)),
  ]);
}

/** A basis that is short in its first `width` columns, where the rows must be independent. The other columns ride along. */
export function reduceSkewBasis(rows: Matrix<bigint>, width: number, control?: Control): Matrix<bigint> {
  for (let [volume, wasExact] = [Infinity, false]; ;) {
    checkpoint(control, 'lattice reduction');
    const sizes = rows.map((row) => logLength(row, width));
    const [total, longest, shortest] = [sizes.reduce((a, b) => a + b), Math.max(...sizes), Math.min(...sizes)];
    const isStuck = total > volume - 1;
    if (isStuck && (wasExact || longest - shortest < MOST_SPREAD)) return rows;
    const reduced = isStuck
      ? integralLll(leading(rows, width, shortest), control).rows.map((row) => row.slice(width))
      : reduceApproximately(
          leading(rows, width, longest).map((row) => Float64Array.from(row, Number)),
          DELTA,
        ).rows.map((row) => Array.from(row.subarray(width), BigInt));
    rows = matrixProduct(Integer, reduced, rows);
    if (!isStuck) rows = clearedOfShorter(rows, width);
    [volume, wasExact] = [Math.min(volume, total), isStuck];
  }
}
