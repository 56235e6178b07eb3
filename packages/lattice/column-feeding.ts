// One round of reduction in doubles, for nearly reduced rows of long integers with one much longer column.
import { reduceApproximately } from '../../domains/matrices/lattice-reduction.ts';
import { type Matrix, transpose } from '../../domains/matrices/matrix.ts';
import { log2Magnitude } from '../../domains/numbers/magnitude.ts';
import { heightBits } from '../../domains/numbers/polynomial-product.ts';

/** Entries stay below 2^50. Rows that are longer than 2^44 in a round stay out of it, and may as well be no longer. */
const [ENTRY_BITS, IDLE_BITS] = [50, 44];
/** The bits of the transformation at which a round ends. */
export const GROWTH_BITS = 16;
/** The leading bits of the rows must show their least direction, which in a reduced basis falls with the dimension. */
const shapeBits = (count: number): number => 10 + Math.min(count >> 3, 24);
/** The column enters in portions of at least so many bits, and more where the entries have room. */
const LEAST_PORTION = 8;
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
  const shape = shapeBits(count);
  let work = leadingRows(problem, shape, IDLE_BITS - shape).map((row, i): Float64Array => {
    const entries = new Float64Array(last + 1);
    row.forEach((c, j) => (entries[j] = Number(c)));
    entries[width + i] = 1;
    entries[last] = problem.column[i] < 0n ? -1 : 0;
    return entries;
  });
  let portion = Math.max(LEAST_PORTION, ENTRY_BITS - GROWTH_BITS - shape - 2);
  for (let dropped = bits, entryBits = 0, growth = 0; growth < GROWTH_BITS;) {
    const room = ENTRY_BITS - Math.max(entryBits, growth + Math.log2(count));
    const gain = Math.floor(Math.min(room, dropped === bits ? shape + portion : portion));
    if (gain < 1) break;
    const digits = problem.column.map((c) => Number(BigInt.asUintN(gain, c >> BigInt(dropped - gain))));
    const fed = work.map((row) => {
      let entry = row[last] * 2 ** gain;
      for (let j = 0; j < count; j++) entry += row[width + j] * digits[j];
      return row.with(last, entry);
    });
    const { rows, finished } = reduceApproximately(fed, DELTA);
    // When rounding defeats the reduction, smaller portions are tried.
    if (!finished) {
      portion >>= 1;
      if (portion === 0) break;
      continue;
    }
    let [entry, weight] = [1, 1];
    for (const row of rows) {
      entry = Math.max(entry, Math.abs(row[last]));
      for (let j = width; j < last; j++) weight = Math.max(weight, Math.abs(row[j]));
    }
    [work, dropped, entryBits, growth] = [rows, dropped - gain, Math.log2(entry), Math.log2(weight)];
    const isDone = dropped > 0 ? entryBits + dropped <= bits - cut : isSolved(work.map((row) => row[last]));
    if (isDone) break;
  }
  return work.map((row) => {
    const weights: bigint[] = [];
    for (let j = width; j < last; j++) weights.push(BigInt(row[j]));
    return weights;
  });
}
