// The inductive step of Collins and Encarnación (Lehobey, section 6.2.1). The modulus is q, and a polynomial modulo
// q^k is k rows of digits: Σ row_j·q^j. Only digit k of a product is formed at step k, so nothing is computed twice.
import { mark, release } from '../stack';
import { allocate, assign, copy, footprint, get, lengthOf, set, setLength, trim } from './arena';
import { convolve, convolvePairs, reduce, scale } from './convolution';
import { divide, multiplyModulo, negatedQuotient, reduceModulo } from './euclid';
import { gather, row, spread } from './rows';

// A carry is below 2^20·q and q is above 2^12, so what four digits ago was dropped is rounded away by now.
const CARRY_DEPTH = 4;

/** Gives digit k of a·b - f, from a_i·b_(k-i) for `from` ≤ i ≤ k - `from`; `carry` goes in and comes out. */
function excess(f: usize, a: usize, b: usize, k: i32, from: i32, carry: usize): usize {
  const length = lengthOf(f);
  const low = allocate(length);
  const target = row(f, k);
  for (let i = 0; i < length; i++) {
    set(low, i, get(carry, i) - get(target, i));
    set(carry, i, 0);
  }
  const strideA = footprint(lengthOf(a));
  const strideB = footprint(lengthOf(b));
  convolvePairs(low, carry, length, row(a, from), strideA, row(b, k - from), strideB, k + 1 - 2 * from);
  return low;
}

function extend(f: usize, a: usize, b: usize, inverse: usize, known: i32, wanted: i32): void {
  const length = lengthOf(f);
  const carry = allocate(length);
  const start = mark();
  for (let k = max(0, known - CARRY_DEPTH); k < known; k++) {
    excess(f, a, b, k, 0, carry);
    release(start);
  }
  for (let k = known; k < wanted; k++) {
    const low = excess(f, a, b, k, 1, carry);
    const z = reduceModulo(trim(copy(low)), a);
    const correction = scale(multiplyModulo(allocate(lengthOf(a)), z, inverse, a), -1);
    convolve(low, carry, length, correction, b);
    const y = negatedQuotient(low, a);
    convolve(low, carry, length, y, a);
    setLength(assign(row(a, k), correction), lengthOf(a));
    setLength(assign(row(b, k), y), lengthOf(b));
    release(start);
  }
}

/**
 * Fills in digits `known` to `wanted` - 1 of the monic a and b, so that a·b = f modulo q^wanted. Each of the three
 * is `wanted` rows laid end to end. `inverse` is that of b modulo a and q.
 */
export function liftDigits(f: usize, a: usize, b: usize, inverse: usize, known: i32, wanted: i32): void {
  const rowsA = spread(a, wanted);
  const rowsB = spread(b, wanted);
  extend(spread(f, wanted), rowsA, rowsB, inverse, known, wanted);
  gather(a, rowsA, wanted);
  gather(b, rowsB, wanted);
}

/**
 * Newton's iteration from p up to q, in `rounds` doublings. The monic a divides f modulo p, and `inverse` is that of
 * the cofactor modulo a, with room for any remainder. Both are improved in place, and the cofactor is returned.
 */
export function liftToWord(f: usize, a: usize, inverse: usize, rounds: i32): usize {
  let remainder = copy(f);
  let cofactor = divide(remainder, a);
  const error = allocate(lengthOf(a));
  trim(inverse);
  for (let round = 0; round < rounds; round++) {
    multiplyModulo(error, remainder, inverse, a);
    for (let i = 0; i < lengthOf(error); i++) set(a, i, reduce(get(a, i) + get(error, i)));
    remainder = copy(f);
    cofactor = divide(remainder, a);
    scale(multiplyModulo(error, reduceModulo(copy(cofactor), a), inverse, a), -1);
    set(error, 0, reduce(get(error, 0) + 2));
    multiplyModulo(inverse, inverse, error, a);
  }
  return cofactor;
}
