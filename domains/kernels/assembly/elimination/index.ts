// Reduction of sparse rows modulo a prime below 2^26. Each reduction leaves a step, which can be done again for another prime.
import { copyOf, record, Words, zeros } from '../word/memory';

export { mark, release } from '../stack';
export { zeros };

/** Plain residues. A pivot starts with 1, and its other columns ascend. */
@unmanaged
class Row {
  length: i32;
  columns: Words;
  coefficients: Words;
}

/** `result` is the monic multiple of `row` modulo `count` pivots, which are taken in their order. */
@unmanaged
class Step {
  result: Row;
  row: Row;
  width: i32;
  count: i32;
  pivots: Words;
}

/** A sum holds 64 bits, which is room for this many products of residues. */
const MOST_PRODUCTS = 4000;

function entry(sums: Words, column: i32): u64 {
  return load<u64>(changetype<usize>(sums) + (column << 3));
}

function setEntry(sums: Words, column: i32, value: u64): void {
  store<u64>(changetype<usize>(sums) + (column << 3), value);
}

function spread(row: Row, sums: Words): void {
  for (let k = 0; k < row.length; k++) setEntry(sums, row.columns[k], row.coefficients[k]);
}

/** Clears the entry under a pivot, the `count`-th that the row meets. Nearly all the time goes here. */
function eliminate(pivot: Row, sums: Words, width: i32, count: i32, p: u32): void {
  const columns = pivot.columns;
  const coefficients = pivot.coefficients;
  const length = pivot.length;
  if (count % MOST_PRODUCTS === MOST_PRODUCTS - 1)
    for (let c = 0; c < width; c++) setEntry(sums, c, entry(sums, c) % p);
  const factor: u64 = p - (entry(sums, columns[0]) % p);
  setEntry(sums, columns[0], 0);
  if (factor === p) return;
  const factors = i32x4.splat(<u32>factor);
  let k = 1;
  for (; k + 4 <= length; k += 4) {
    const four = coefficients.lanes(k);
    const low = i64x2.extmul_low_i32x4_u(four, factors);
    const high = i64x2.extmul_high_i32x4_u(four, factors);
    const first = columns[k];
    const last = columns[k + 3];
    if (last - first === 3) {
      sums.setLanes(2 * first, i64x2.add(sums.lanes(2 * first), low));
      sums.setLanes(2 * first + 4, i64x2.add(sums.lanes(2 * first + 4), high));
    } else {
      setEntry(sums, first, entry(sums, first) + i64x2.extract_lane(low, 0));
      setEntry(sums, columns[k + 1], entry(sums, columns[k + 1]) + i64x2.extract_lane(low, 1));
      setEntry(sums, columns[k + 2], entry(sums, columns[k + 2]) + i64x2.extract_lane(high, 0));
      setEntry(sums, last, entry(sums, last) + i64x2.extract_lane(high, 1));
    }
  }
  for (; k < length; k++) setEntry(sums, columns[k], entry(sums, columns[k]) + factor * coefficients[k]);
}

/** Moves the sums in the columns of a row into it, divided by the first. It fails if that is zero. */
function collect(row: Row, sums: Words, p: u32): bool {
  let inverse: u64 = 1;
  for (let e = p - 2, power = entry(sums, row.columns[0]) % p; e > 0; e >>= 1, power = (power * power) % p) {
    if (e & 1) inverse = (inverse * power) % p;
  }
  const lead = entry(sums, row.columns[0]) % p;
  for (let k = 0; k < row.length; k++) {
    row.coefficients[k] = <u32>(((entry(sums, row.columns[k]) % p) * inverse) % p);
    setEntry(sums, row.columns[k], 0);
  }
  return lead !== 0;
}

/**
 * Reduces a row from column `from` on, by a table with a pivot or zero for each column. There is no step if nothing is
 * left. `scratch` has four words for each column, of which the first half are zeros, before and after.
 */
export function reduce(row: Row, table: Words, width: i32, from: i32, scratch: Words, half: i32, p: u32): Step | null {
  const used = scratch.from(half);
  const left = used.from(width);
  let count = 0;
  let length = 0;
  spread(row, scratch);
  for (let column = 0; column < width; column++) {
    if (entry(scratch, column) === 0) continue;
    if (column >= from && table[column] !== 0) {
      used[count] = table[column];
      eliminate(changetype<Row>(table[column]), scratch, width, count++, p);
    } else if (entry(scratch, column) % p === 0) setEntry(scratch, column, 0);
    else left[length++] = column;
  }
  if (length === 0) return null;
  const step = record<Step>();
  step.result = record<Row>();
  step.result.length = length;
  step.result.columns = copyOf(left, length);
  step.result.coefficients = zeros(length);
  step.row = row;
  step.width = width;
  step.count = count;
  step.pivots = copyOf(used, count);
  collect(step.result, scratch, p);
  return step;
}

/** Does a step again. It fails if the result has another first column, or an entry outside the recorded ones. */
export function replay(step: Step, scratch: Words, p: u32): bool {
  spread(step.row, scratch);
  for (let k = 0; k < step.count; k++) eliminate(changetype<Row>(step.pivots[k]), scratch, step.width, k, p);
  let fits = collect(step.result, scratch, p);
  for (let column = 0; column < step.width; column++) {
    if (entry(scratch, column) === 0) continue;
    if (entry(scratch, column) % p !== 0) fits = false;
    setEntry(scratch, column, 0);
  }
  return fits;
}
