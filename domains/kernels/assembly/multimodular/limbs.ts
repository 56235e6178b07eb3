// Natural numbers as limbs, from the lowest up, in the radix of the text that they are bound for: 10^8 or 16^6.
import { Fp } from '../word/field';
import { mark, release } from '../stack';
import { padded, Words, zeros } from '../word/memory';
import { multiply } from '../word/product';
import { addTo, scale } from '../word/vectors';
import { eliminate, P0, P1, P2 } from './three-primes';

export class Radix {
  static isDecimal: bool = true;

  @inline static value(): u32 {
    return Radix.isDecimal ? 100_000_000 : 1 << 24;
  }

  /** Stores the low limb of a value and returns the carry. A constant divisor lets the engine multiply instead. */
  @inline static settle(limb: Words, value: u64): u64 {
    const carry = Radix.isDecimal ? value / 100_000_000 : value >> 24;
    limb[0] = <u32>value - <u32>carry * Radix.value();
    return carry;
  }
}

/** Limbs enough for 2^20 times the product of `count` primes, in whole vectors. */
export function limbsFor(count: i32): i32 {
  return padded(count + (Radix.isDecimal ? count / 7 : count / 4) + 2);
}

/** out = a·factor. */
export function multiplyByWord(out: Words, a: Words, length: i32, factor: u32): void {
  let carry: u64 = 0;
  for (let l = 0; l < length; l++) carry = Radix.settle(out.from(l), carry + <u64>a[l] * factor);
}

/** sum += Σ digits[i]·(row i), for at most 64 digits below 2^30. */
export function addMultiples(sum: Words, length: i32, digits: Words, count: i32, rows: Words, stride: i32): void {
  let carry: u64 = 0;
  for (let l = 0; l < length; l += 4) {
    let left = i64x2.extend_low_i32x4_u(sum.lanes(l));
    let right = i64x2.extend_high_i32x4_u(sum.lanes(l));
    for (let i = 0, row = rows.from(l); i < count; i++, row = row.from(stride)) {
      const digit = digits.splat(i);
      const limbs = row.lanes(0);
      left = i64x2.add(left, i64x2.extmul_low_i32x4_u(limbs, digit));
      right = i64x2.add(right, i64x2.extmul_high_i32x4_u(limbs, digit));
    }
    carry = Radix.settle(sum.from(l), carry + i64x2.extract_lane(left, 0));
    carry = Radix.settle(sum.from(l + 1), carry + i64x2.extract_lane(left, 1));
    carry = Radix.settle(sum.from(l + 2), carry + i64x2.extract_lane(right, 0));
    carry = Radix.settle(sum.from(l + 3), carry + i64x2.extract_lane(right, 1));
  }
}

/** out = a·b + c·d, which must fit in `length` limbs. a and d have m limbs, and b and c have n. */
export function sumOfProducts(out: Words, length: i32, a: Words, b: Words, c: Words, d: Words, m: i32, n: i32): void {
  const start = mark();
  const v0 = sumModulo(P0, a, b, c, d, m, n);
  const v1 = sumModulo(P1, a, b, c, d, m, n);
  const v2 = sumModulo(P2, a, b, c, d, m, n);
  eliminate(v1, P1, v0, P0, length);
  eliminate(v2, P2, v0, P0, length);
  eliminate(v2, P2, v1, P1, length);
  // Each sum is v0 + P0·v1 + P0·P1·v2, where v2 is small. The high part of P0·P1 goes straight to the carry.
  const low = (<u64>P0 * P1) % Radix.value();
  const high = (<u64>P0 * P1) / Radix.value();
  let carry: u64 = 0;
  for (let l = 0; l < length; l++) {
    carry = Radix.settle(out.from(l), carry + v0[l] + <u64>P0 * v1[l] + low * v2[l]) + high * v2[l];
  }
  release(start);
}

/** a·b + c·d modulo p, as plain residues. */
function sumModulo(p: u32, a: Words, b: Words, c: Words, d: Words, m: i32, n: i32): Words {
  const sum = zeros(m + n);
  const other = zeros(m + n);
  Fp.use(p);
  multiply(sum, a, m, b, n);
  multiply(other, c, n, d, m);
  addTo(sum, other, m + n);
  scale(sum, sum, m + n, Fp.twoTo32);
  return sum;
}

/** a ← |a - b|. Returns whether b was the greater. */
export function distance(a: Words, b: Words, length: i32): bool {
  let top = length - 1;
  while (top > 0 && a[top] === b[top]) top--;
  const isNegative = a[top] < b[top];
  for (let l = 0, borrow = 0; l < length; l++) {
    const difference = <i32>(isNegative ? b[l] - a[l] : a[l] - b[l]) - borrow;
    borrow = difference >>> 31;
    a[l] = difference + borrow * Radix.value();
  }
  return isNegative;
}

/** Writes the number in ASCII, then a comma, and returns the next address. */
export function writeNumber(at: usize, isNegative: bool, limbs: Words, length: i32): usize {
  const decimal = Radix.isDecimal;
  if (isNegative) store<u8>(at++, 0x2d);
  while (length > 1 && limbs[length - 1] === 0) length--;
  let places = 1;
  for (let top = limbs[length - 1]; (top /= decimal ? 10 : 16) > 0;) places++;
  for (let l = length - 1; l >= 0; l--, places = decimal ? 8 : 6) {
    let limb = limbs[l];
    for (let i = places - 1; i >= 0; i--) {
      const rest = decimal ? <u32>((<u64>limb * 0xcccccccd) >> 35) : limb >> 4;
      const digit = decimal ? limb - 10 * rest : limb & 15;
      store<u8>(at + i, digit + (digit < 10 ? 0x30 : 0x57));
      limb = rest;
    }
    at += places;
  }
  store<u8>(at, 0x2c);
  return at + 1;
}
