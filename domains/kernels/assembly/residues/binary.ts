// Polynomials over F_2, with 64 coefficients in the place of each double, lowest first.
import { allocate, lengthOf } from './arena';

/** The degree, known to lie in the first `words` words. That of zero is -1. */
export function degreeWithin(a: usize, words: i32): i32 {
  for (let i = words - 1; i >= 0; i--) {
    const word = load<u64>(a + (usize(i) << 3));
    if (word !== 0) return 64 * i + 63 - i32(clz(word));
  }
  return -1;
}

export function degreeOf(a: usize): i32 {
  return degreeWithin(a, lengthOf(a));
}

export function flip(a: usize, k: i32): void {
  const at = a + (usize(k >> 6) << 3);
  store<u64>(at, load<u64>(at) ^ (u64(1) << u64(k & 63)));
}

/** Adds x^shift·a to `sum`, for an `a` of the given degree. */
export function addShifted(sum: usize, a: usize, degree: i32, shift: i32): void {
  const up = shift & 63;
  const end = a + (usize((degree + up) >> 6) << 3);
  for (let from = a, to = sum + (usize(shift >> 6) << 3); from <= end; from += 16, to += 16) {
    const carries = i64x2.shr_u(i64x2.shr_u(v128.load(from - 8), 1), 63 - up);
    v128.store(to, v128.xor(v128.load(to), v128.or(i64x2.shl(v128.load(from), up), carries)));
  }
}

/** a·b. A square, which has no cross terms, is known by its equal addresses. */
export function binaryProduct(a: usize, b: usize): usize {
  const product = allocate(lengthOf(a) + lengthOf(b));
  const degree = degreeOf(b);
  for (let i = 0; degree >= 0 && i < lengthOf(a); i++) {
    for (let word = load<u64>(a + (usize(i) << 3)); word !== 0; word &= word - 1) {
      const k = 64 * i + i32(ctz(word));
      if (a === b) flip(product, 2 * k);
      else addShifted(product, b, degree, k);
    }
  }
  return product;
}

/** Replaces a by its remainder modulo a non-zero b. The quotient is added to `quotient`, unless that is null. */
export function binaryRemainder(a: usize, b: usize, quotient: usize): usize {
  const degree = degreeOf(b);
  for (let top = degreeOf(a); top >= degree; top = degreeWithin(a, (top >> 6) + 1)) {
    addShifted(a, b, degree, top - degree);
    if (quotient) flip(quotient, top - degree);
  }
  return a;
}

/** The greatest common divisor, in the place of a or b. */
export function binaryGcd(a: usize, b: usize): usize {
  while (degreeOf(b) >= 0) {
    const remainder = binaryRemainder(a, b, 0);
    a = b;
    b = remainder;
  }
  return a;
}
