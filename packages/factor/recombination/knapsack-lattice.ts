// The lattice of van Hoeij's knapsack, fed a few bits at a time (Belabas; Hart, van Hoeij and Novocin), so that all
// its entries fit in doubles. A row is r·u for a combination u of the r modular factors, then one entry per column.
// Invariant: for each true factor, the lattice has a vector whose u is its indicator and whose other entries are at
// most r.
import { abs } from '../../../domains/numbers/integer-arithmetic.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { LimitError } from '../../../foundation/errors.ts';
import { exactSpanOfShortVectors, spanOfShortVectors } from '../../lattice/short-vectors.ts';

/** A basis of the lattice. */
export type Rows = readonly Float64Array[];

/** The bits of a column that enter before each reduction: many while rounding allows, and never fewer than the least. */
const BITS_PER_FEED = 20;
const LEAST_BITS_PER_FEED = 3;
/** A column pays for its row when it has so many bits more than the vector of a true factor. */
const PAYING_BITS = 8;
/** Entries stay below 2^50, where doubles are exact with room for the sums of a row operation. */
const ENTRY_BITS = 50;

/** The lattice in which every combination is possible. */
export function allCombinations(r: number): Rows {
  return Array.from({ length: r }, (_, i) => new Float64Array(r).fill(r, i, i + 1));
}

/** The squared length of the vector of a true factor, at most. */
const squaredBound = (r: number, width: number): number => r * r * width;

/** The classes of modular factors that no vector tells apart. Each true factor is a union of classes. */
export function classesOf(rows: Rows, r: number): number[][] {
  const classes: number[][] = [];
  for (let i = 0; i < r; i++) {
    const same = classes.find(([first]) => rows.every((row) => row[i] === row[first]));
    if (same) same.push(i);
    else classes.push([i]);
  }
  return classes;
}

/** The bits that a column brings, given the precision less its bound; undefined if they do not pay for one more row. */
export function usableBits(rows: Rows, r: number, surplus: number): number | undefined {
  const bits = Math.floor(surplus + Math.log2(r / 2));
  return bits > Math.log2(squaredBound(r, rows[0].length)) / 2 + PAYING_BITS ? bits : undefined;
}

/** Whether the column makes some row long. */
function isInformative(rows: Rows, values: readonly bigint[], bits: number): boolean {
  const r = values.length;
  const longest = 4 * Math.sqrt(squaredBound(r, rows[0].length));
  return rows.some((row) => {
    let [sum, noise] = [0n, longest];
    for (let i = 0; i < r; i++) {
      if (row[i] === 0) continue;
      sum += BigInt(row[i] / r) * values[i];
      noise += Math.abs(row[i] / r);
    }
    return abs(BigInt.asIntN(bits, sum)) > noise;
  });
}

/** The most bits that can be appended to the last entries while doubles stay exact. */
function room(rows: Rows, r: number): number {
  let largest = 1;
  for (const row of rows) {
    let size = Math.abs(row[row.length - 1]);
    for (let i = 0; i < r; i++) size += Math.abs(row[i]) / r;
    largest = Math.max(largest, size);
  }
  if (largest > 2 ** (ENTRY_BITS - 2))
    throw new LimitError(`the lattice of ${r} modular factors outgrows double precision`);
  return Math.floor(ENTRY_BITS - Math.log2(largest));
}

/** The rows with digits appended to their last entries. */
function withDigits(rows: Rows, digits: readonly number[], bits: number): Rows {
  const r = digits.length;
  return rows.map((row) => {
    let entry = row[row.length - 1] * 2 ** bits;
    for (let i = 0; i < r; i++) entry += (row[i] / r) * digits[i];
    return row.with(-1, entry);
  });
}

/**
 * Adds the condition that Σ u_i·column_i / modulus is within r/2^(bits+1) of an integer. The new entry is that
 * distance times 2^s, for s growing to `bits`: below r/2, plus at most r/2 of rounding.
 */
export function withColumn(
  lattice: Rows,
  column: readonly bigint[],
  modulus: bigint,
  bits: number,
  control?: Control,
): Rows {
  const r = column.length;
  const values = column.map((c) => ((c << BigInt(bits + 1)) / modulus + 1n) >> 1n);
  if (!isInformative(lattice, values, bits)) return lattice;
  const width = lattice[0].length + 1;
  let rows: Rows = [[], ...lattice].map((row) => {
    const wider = new Float64Array(width);
    wider.set(row);
    return wider;
  });
  rows[0][width - 1] = 1;
  const bound = squaredBound(r, width);
  let fed = values.map(() => 0n);
  for (let scale = 0, portion = BITS_PER_FEED; scale < bits && rows.length > 1;) {
    checkpoint(control, 'lattice reduction', scale, bits);
    const gain = Math.min(portion, bits - scale, room(rows, r));
    const rounded = values.map((value) => (((value << 1n) >> BigInt(bits - scale - gain)) + 1n) >> 1n);
    const digits = rounded.map((value, i) => Number(value - (fed[i] << BigInt(gain))));
    const next = withDigits(rows, digits, gain);
    const reduced = next.some((row) => row[width - 1] ** 2 > bound) ? spanOfShortVectors(next, bound) : next;
    // When rounding defeats the reduction, smaller portions are tried, and at last exact arithmetic.
    if (reduced === undefined && gain > LEAST_BITS_PER_FEED) {
      portion = Math.ceil(gain / 2);
      continue;
    }
    [rows, fed] = [reduced ?? exactSpanOfShortVectors(next, bound, control), rounded];
    scale += gain;
  }
  return rows;
}
