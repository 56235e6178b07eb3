// One round of reduction in doubles, for nearly reduced rows of long integers with one much longer column.
import { reduceApproximately } from '../../domains/matrices/lattice-reduction.ts';
import { type Matrix, transpose } from '../../domains/matrices/matrix.ts';
import { log2Magnitude } from '../../domains/numbers/magnitude.ts';
import { heightBits } from '../../domains/numbers/polynomial-product.ts';

/** How the bits of a double are spent: on the leading bits of the rows, on their growth, and on each portion of the column. */
const SHAPE_BITS = 10;
export const GROWTH_BITS = 16;
const FEED_BITS = 22;
const ENTRY_BITS = 50;
/** A row that is so much longer than the shortest stays out of a round, and may as well be no longer. */
const SPREAD_BITS = 32;
/** Lovász's constant. */
const DELTA = 0.9;

/** Rows, each with its entry in the last column. */
export interface Problem {
  readonly rows: Matrix<bigint>;
  readonly column: readonly bigint[];
}

/** Whether one row at most has an entry left. */
export const isSolved = (column: readonly (bigint | number)[]): boolean => column.filter(Boolean).length < 2;

/** The rows, scaled until the shortest that is still at work has so many bits. No column gets more than `spread` more. */
export function leadingRows({ rows, column }: Problem, bits: number, spread: number): Matrix<bigint> {
  const negligible = heightBits(column) - ENTRY_BITS;
  const atWork = rows.filter((row, i) => log2Magnitude(column[i]) > negligible && row.some(Boolean));
  const shortest = Math.min(...(atWork.length > 0 ? atWork : rows).map(heightBits));
  const shifts = transpose(rows).map((entries) => BigInt(Math.max(shortest, heightBits(entries) - spread) - bits));
  return rows.map((row) => row.map((c, j) => c >> shifts[j]));
}

/**
 * A unimodular matrix that takes up to `cut` bits off the column, as far as doubles last. It rides beside the rows, where
 * it weighs next to nothing, and tells what the next digits of the column add to each.
 */
export function inDoubles(problem: Problem, cut: number): Matrix<bigint> {
  const [count, width] = [problem.rows.length, problem.rows[0].length];
  const [last, bits] = [width + count, heightBits(problem.column)];
  let work = leadingRows(problem, SHAPE_BITS, SPREAD_BITS).map((row, i): Float64Array => {
    const entries = new Float64Array(last + 1);
    row.forEach((c, j) => (entries[j] = Number(c)));
    entries[width + i] = 1;
    entries[last] = problem.column[i] < 0n ? -1 : 0;
    return entries;
  });
  for (let dropped = bits, entryBits = 0, growth = 0; growth < GROWTH_BITS;) {
    const room = ENTRY_BITS - Math.max(entryBits, growth + Math.log2(count));
    const gain = Math.floor(Math.min(room, dropped === bits ? SHAPE_BITS + FEED_BITS : FEED_BITS));
    if (gain < 1) break;
    dropped -= gain;
    const digits = problem.column.map((c) => Number(BigInt.asUintN(gain, c >> BigInt(dropped))));
    for (const row of work) {
      row[last] *= 2 ** gain;
      for (let j = 0; j < count; j++) row[last] += row[width + j] * digits[j];
    }
    const { rows, finished } = reduceApproximately(work, DELTA);
    let [entry, weight] = [1, 1];
    for (const row of (work = rows)) {
      entry = Math.max(entry, Math.abs(row[last]));
      for (let j = width; j < last; j++) weight = Math.max(weight, Math.abs(row[j]));
    }
    [entryBits, growth] = [Math.log2(entry), Math.log2(weight)];
    const isDone = dropped > 0 ? entryBits + dropped <= bits - cut : isSolved(work.map((row) => row[last]));
    if (isDone || !finished) break;
  }
  return work.map((row) => {
    const weights: bigint[] = [];
    for (let j = width; j < last; j++) weights.push(BigInt(row[j]));
    return weights;
  });
}
