// Polynomials over F_p[a]/(m). A block Σ row_j·a^j has a row for each power of a, so vector loops run along x. A sum of
// products has 2·rank - 1 rows until it is reduced.
import { mark, release } from '../stack';
import { allocate, allocateRows, footprint, get, lengthOf, set, trim } from './arena';
import { combine, convolvePairs, scale } from './convolution';
import { inverseModulo, multiply, reduceModulo } from './euclid';
import { degreeOf, gather, reversed, row, spread } from './rows';

let rank = 0;
let minimal: usize = 0;
/** The coefficients of a^rank on the lower powers, from the top down. */
let tail: usize = 0;

/** Takes the monic m. */
export function setExtension(m: usize): void {
  rank = lengthOf(m) - 1;
  minimal = m;
  tail = allocate(rank);
  for (let i = 0; i < rank; i++) set(tail, i, -get(m, rank - 1 - i));
}

function flatten(block: usize, length: i32): usize {
  return gather(allocate(rank * length), block, rank);
}

function allocateSum(length: i32): usize {
  return allocateRows(2 * rank - 1, length);
}

/** A block that is given flat, with room for sums. */
function spreadSum(flat: usize): usize {
  const block = spread(flat, rank);
  allocateRows(rank - 1, lengthOf(block));
  return block;
}

/** Adds a·b to the first `length` coefficients of `sum`, and perhaps to seven more. */
function accumulate(sum: usize, length: i32, a: usize, b: usize): usize {
  if (lengthOf(a) > lengthOf(b)) return accumulate(sum, length, b, a);
  for (let k = 0; k < 2 * rank - 1; k++) {
    const last = min(k, rank - 1);
    const strideA = footprint(lengthOf(a));
    convolvePairs(
      row(sum, k),
      0,
      length,
      row(a, k - last),
      strideA,
      row(b, last),
      footprint(lengthOf(b)),
      2 * last - k + 1,
    );
  }
  return sum;
}

/** Adds c·x^shift·b to `sum`, for an element c and the first `length` coefficients of b, which has no others. */
function addMultiple(sum: usize, shift: i32, c: usize, b: usize, length: i32): void {
  const descending = allocate(rank);
  for (let i = 0; i < lengthOf(c); i++) set(descending, rank - 1 - i, get(c, i));
  for (let k = 0; k < rank + lengthOf(c) - 1; k++) {
    const first = max(0, k - lengthOf(c) + 1);
    const factors = descending + (usize(rank - 1 - k + first) << 3);
    const count = min(k, rank - 1) - first + 1;
    combine(row(sum, k) + (usize(shift) << 3), length, factors, count, row(b, first), footprint(lengthOf(b)));
  }
}

/** Reduces the first `length` coefficients modulo m in place, by long division on whole rows, and clears the upper rows. */
function reduced(sum: usize, length: i32): usize {
  const stride = footprint(lengthOf(sum));
  for (let k = 2 * rank - 3; k >= 0; k--) {
    const first = max(k + 1, rank);
    const count = min(2 * rank - 2, k + rank) - first + 1;
    combine(row(sum, k), length, tail + (usize(first - k - 1) << 3), count, row(sum, first), stride);
  }
  for (let k = rank; k < 2 * rank - 1; k++) memory.fill(row(sum, k), 0, usize(length + 7) << 3);
  return sum;
}

/** The coefficient of x^i in the first `count` rows, as a reduced element. */
function coefficient(block: usize, count: i32, i: i32): usize {
  const c = allocate(count);
  for (let j = 0; j < count; j++) set(c, j, get(row(block, j), i));
  return reduceModulo(trim(c), minimal);
}

/** Replaces a by its remainder modulo b, and fills `quotient` unless it is null. False if lc(b) is no unit. */
function eliminate(a: usize, degreeA: i32, b: usize, degreeB: i32, quotient: usize): bool {
  const start = mark();
  const inverse = inverseModulo(coefficient(b, rank, degreeB), minimal);
  const isUnit = lengthOf(inverse) > 0;
  for (let shift = degreeA - degreeB; isUnit && shift >= 0; shift--) {
    const step = mark();
    const c = reduceModulo(multiply(coefficient(a, 2 * rank - 1, shift + degreeB), inverse), minimal);
    for (let j = 0; quotient && j < lengthOf(c); j++) set(row(quotient, j), shift, get(c, j));
    if (lengthOf(c) > 0) addMultiple(a, shift, scale(c, -1), b, degreeB + 1);
    release(step);
  }
  release(start);
  reduced(a, degreeA + 1);
  return isUnit;
}

export function extensionProduct(a: usize, b: usize): usize {
  const length = (lengthOf(a) + lengthOf(b)) / rank - 1;
  return flatten(reduced(accumulate(allocateSum(length), length, spread(a, rank), spread(b, rank)), length), length);
}

/** Replaces a by its remainder modulo b, which is no longer and whose leading coefficient is a unit, and gives the quotient. */
export function extensionDivide(a: usize, b: usize): usize {
  const rest = spreadSum(a);
  const divisor = spread(b, rank);
  const quotient = allocateRows(rank, lengthOf(rest) - lengthOf(divisor) + 1);
  eliminate(rest, lengthOf(rest) - 1, divisor, lengthOf(divisor) - 1, quotient);
  gather(a, rest, rank);
  return flatten(quotient, lengthOf(quotient));
}

/** The monic gcd of two polynomials, or null if Euclid's algorithm meets a leading coefficient that is no unit. */
export function extensionGcd(first: usize, second: usize): usize {
  let a = spreadSum(first);
  let b = spreadSum(second);
  let degreeA = lengthOf(a) - 1;
  for (let degreeB = lengthOf(b) - 1; degreeB >= 0;) {
    if (!eliminate(a, degreeA, b, degreeB, 0)) return 0;
    const remainder = a;
    const degree = degreeOf(a, rank, min(degreeA, degreeB - 1));
    a = b;
    degreeA = degreeB;
    b = remainder;
    degreeB = degree;
  }
  const monic = allocateSum(degreeA + 1);
  addMultiple(monic, 0, inverseModulo(coefficient(a, rank, degreeA), minimal), a, degreeA + 1);
  return flatten(reduced(monic, degreeA + 1), degreeA + 1);
}

/** a·b modulo f = x^n - rest, given n terms of the inverse `series` of the reversed f. */
export function extensionProductModulo(a: usize, b: usize, rest: usize, series: usize): usize {
  const n = lengthOf(rest) / rank;
  const whole = accumulate(allocateSum(2 * n - 1), 2 * n - 1, spread(a, rank), spread(b, rank));
  const high = reduced(reversed(whole, 2 * rank - 1, 2 * n - 2, n - 1), n - 1);
  const backwards = reduced(accumulate(allocateSum(n - 1), n - 1, high, spread(series, rank)), n - 1);
  return flatten(reduced(accumulate(whole, n, reversed(backwards, rank, n - 2, n - 1), spread(rest, rank)), n), n);
}

/** Σ c_i·a_i, for blocks a_i of length n that lie one after another. */
export function extensionCombination(c: usize, blocks: usize, n: i32): usize {
  const factors = spread(c, rank);
  const a = spread(blocks, lengthOf(blocks) / n);
  const sum = allocateSum(n);
  for (let i = 0; i < lengthOf(factors); i++) {
    const factor = coefficient(factors, rank, i);
    if (lengthOf(factor) > 0) addMultiple(sum, 0, factor, row(a, i * rank), n);
  }
  return flatten(reduced(sum, n), n);
}
