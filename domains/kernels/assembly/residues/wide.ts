// Polynomials modulo an odd prime p of any length. A block Σ row_j·q^j has one row for each digit to the base q, the
// kernel's modulus. With R = q^digits ≥ 8·n·p, Montgomery's reduction brings a sum of 2n products below p in size.
import { mark, release } from '../stack';
import { allocate, allocateRows, footprint, lengthOf } from './arena';
import { budget, convolvePairs, modulus, reciprocal, scale } from './convolution';
import { degreeOf, gather, reversed, row, spread } from './rows';

let digits = 0;
/** The constants p and -1/p modulo R. */
let prime: usize = 0;
let cofactor: usize = 0;

function flatten(block: usize, length: i32): usize {
  return gather(allocate(digits * length), block, digits);
}

function coefficient(block: usize, i: i32): usize {
  return reversed(block, digits, i, 1);
}

/** `accumulate` for a constant a: four coefficients at a time go through all rows, with their carries in registers. */
function accumulateMultiple(sum: usize, count: i32, shift: i32, length: i32, a: usize, b: usize): usize {
  const strideSum = footprint(lengthOf(sum));
  const strideA = footprint(1);
  const strideB = footprint(lengthOf(b));
  const q = f64x2.splat(modulus);
  const overQ = f64x2.splat(reciprocal);
  for (let at: usize = 0; at < usize(length) << 3; at += 32) {
    let carry0 = f64x2.splat(0);
    let carry1 = carry0;
    for (let k = 0, out = sum + (usize(shift) << 3) + at; k < count; k++, out += strideSum) {
      let s0 = v128.load(out);
      let s1 = v128.load(out, 16);
      const last = min(k, digits - 1);
      for (
        let j = k - last, x = a + strideA * last, y = b + strideB * j + at;
        j <= last;
        j++, x -= strideA, y += strideB
      ) {
        const c = v128.load64_splat(x);
        s0 = f64x2.add(s0, f64x2.mul(c, v128.load(y)));
        s1 = f64x2.add(s1, f64x2.mul(c, v128.load(y, 16)));
      }
      s0 = f64x2.add(s0, carry0);
      s1 = f64x2.add(s1, carry1);
      carry0 = f64x2.nearest(f64x2.mul(s0, overQ));
      carry1 = f64x2.nearest(f64x2.mul(s1, overQ));
      v128.store(out, f64x2.sub(s0, f64x2.mul(carry0, q)));
      v128.store(out, f64x2.sub(s1, f64x2.mul(carry1, q)), 16);
    }
  }
  return sum;
}

/** Adds a·b modulo q^count to the `length` coefficients of `sum` from x^shift on. Up to seven more are spoilt. */
function accumulate(sum: usize, count: i32, shift: i32, length: i32, a: usize, b: usize): usize {
  if (lengthOf(a) === 1 && digits <= budget) return accumulateMultiple(sum, count, shift, length, a, b);
  for (let k = 0; k < count; k++) {
    const out = row(sum, k) + (usize(shift) << 3);
    const carries = k + 1 < count ? out + footprint(lengthOf(sum)) : 0;
    const last = min(k, digits - 1);
    const first = row(a, min(k - last, digits - 1));
    const pairs = 2 * last - k + 1;
    convolvePairs(out, carries, length, first, footprint(lengthOf(a)), row(b, last), footprint(lengthOf(b)), pairs);
  }
  return sum;
}

/** A block of twice as many digits, with the first `length` coefficients of a·b. */
function product(a: usize, b: usize, length: i32): usize {
  return accumulate(allocateRows(2 * digits, length), 2 * digits, 0, length, a, b);
}

/** The first `length` coefficients of sum/R modulo p, in the upper rows of `sum` (Montgomery). */
function reduced(sum: usize, length: i32): usize {
  const multiple = accumulate(allocateRows(digits, length), digits, 0, length, cofactor, sum);
  return row(accumulate(sum, 2 * digits, 0, length, prime, multiple), digits);
}

/** Takes the digits of p and of -1/p. */
export function setWidePrime(p: usize, negatedInverse: usize): void {
  digits = lengthOf(p);
  prime = spread(p, digits);
  cofactor = spread(negatedInverse, digits);
}

/** a·b/R modulo f = x^n - tail, given n terms of the inverse `series` of the reversed f. */
export function wideProductModulo(a: usize, b: usize, tail: usize, series: usize): usize {
  const n = lengthOf(tail) / digits;
  const whole = product(spread(a, digits), spread(b, digits), 2 * n - 1);
  const high = reduced(reversed(whole, 2 * digits, 2 * n - 2, n - 1), n - 1);
  const quotient = reversed(reduced(product(high, spread(series, digits), n - 1), n - 1), digits, n - 2, n - 1);
  return flatten(reduced(accumulate(whole, 2 * digits, 0, n, quotient, spread(tail, digits)), n), n);
}

/** Σ c_i·a_i/R, for blocks a_i of length n that lie one after another. */
export function wideCombination(c: usize, blocks: usize, n: i32): usize {
  const terms = lengthOf(c) / digits;
  const factors = spread(c, digits);
  const a = spread(blocks, lengthOf(blocks) / n);
  const sum = allocateRows(2 * digits, n);
  for (let i = 0; i < terms; i++) accumulate(sum, 2 * digits, 0, n, coefficient(factors, i), row(a, i * digits));
  return flatten(reduced(sum, n), n);
}

/** Cancels the leading term of a with a multiple of b, by cross products, which need no inverse. */
function cancelLeading(a: usize, degreeA: i32, b: usize, degreeB: i32): void {
  const start = mark();
  const factor = coefficient(a, degreeA);
  for (let j = 0; j < digits; j++) scale(row(factor, j), -1);
  const sum = product(coefficient(b, degreeB), a, degreeA + 1);
  const rest = reduced(accumulate(sum, 2 * digits, degreeA - degreeB, degreeB + 1, factor, b), degreeA + 1);
  for (let j = 0; j < digits; j++) memory.copy(row(a, j), row(rest, j), usize(degreeA + 1) << 3);
  release(start);
}

/** A greatest common divisor of two non-zero polynomials. Below p in size, only 0 is a multiple of p. */
export function wideGcd(first: usize, second: usize): usize {
  let a = spread(first, digits);
  let b = spread(second, digits);
  let degreeA = lengthOf(a) - 1;
  for (let degreeB = lengthOf(b) - 1; degreeB >= 0;) {
    for (; degreeA >= degreeB; degreeA = degreeOf(a, digits, degreeA - 1)) cancelLeading(a, degreeA, b, degreeB);
    const remainder = a;
    const degree = degreeA;
    a = b;
    degreeA = degreeB;
    b = remainder;
    degreeB = degree;
  }
  return flatten(a, degreeA + 1);
}
