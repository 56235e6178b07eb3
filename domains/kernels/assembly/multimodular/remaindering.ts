// Chinese remaindering of many integers at once, straight into text. Garner's algorithm gives the digits v(i) of
// x = Σ v(i)·M(i), where M(i) is the product of the first i primes; that sum is then formed in the radix of the text.
// Both steps are matrix products, and a short integer takes only the first few primes.
import { Fp, Lanes } from '../word/field';
import { copy, padded, Reals, Words, zeros } from '../word/memory';
import { scale } from '../word/vectors';

const DECIMAL_LIMB: u64 = 100_000_000;
const HEXADECIMAL_LIMB: u64 = 1 << 24;
/** So many products of a digit and a limb fit in 64 bits. */
const BATCH = 64;

/**
 * Writes the `width` integers with |x(c)| < 2^bits[c] and x(c) ≡ residues[i·padded(width) + c] modulo primes[i],
 * in decimal or hexadecimal, each followed by a comma. Returns the address of the text's length; the text follows it.
 */
export function remainderIntoText(
  primes: Words,
  count: i32,
  residues: Words,
  bits: Reals,
  width: i32,
  decimal: bool,
): Words {
  const needs = zeros(width);
  count = countPrimesNeeded(needs, primes, count, bits, width);

  // Four integers make a strip, which holds one vector for each prime.
  const strips = zeros(padded(width) * count);
  for (let c = 0; c < width; c += 4) {
    for (let i = 0; i < count; i++) strips.setLanes(c * count + 4 * i, residues.lanes(i * padded(width) + c));
  }
  toMixedRadix(strips, primes, count, needs, width);

  const negative = zeros(width);
  const digits = zeros(width * count);
  for (let c = 0; c < width; c++) {
    const column = strips.from((c & ~3) * count + (c & 3));
    const need = <i32>needs[c];
    // The digits of -x - 1 are the complements of those of x.
    negative[c] = column[4 * need - 4] > primes[need - 1] >> 1 ? 1 : 0;
    for (let i = 0; i < need; i++) digits[c * count + i] = negative[c] ? primes[i] - 1 - column[4 * i] : column[4 * i];
    digits[c * count] += negative[c];
  }

  const length = limbsFor(count);
  const limbs = zeros(width * length);
  fromMixedRadix(limbs, digits, primes, count, needs, width, decimal);
  const text = zeros(width * (2 * length + 1) + 1);
  const start = changetype<usize>(text.from(1));
  let at = start;
  for (let c = 0; c < width; c++) {
    if (negative[c]) store<u8>(at++, 0x2d);
    at = writeDigits(at, limbs.from(c * length), limbsFor(needs[c]), decimal);
    store<u8>(at++, 0x2c);
  }
  text[0] = <u32>(at - start);
  return text;
}

/** Limbs enough for the product of `count` primes, in either radix. */
function limbsFor(count: i32): i32 {
  return padded(count + (count >> 2) + 1);
}

/** With two bits to spare, the top digit tells the sign. Returns the greatest need. */
function countPrimesNeeded(needs: Words, primes: Words, count: i32, bits: Reals, width: i32): i32 {
  let reach: f64 = 0;
  for (let i = 0; i < count; i++) {
    let isNeeded = false;
    for (let c = 0; c < width; c++) {
      if (reach >= bits[c] + 2) continue;
      needs[c] = i + 1;
      isNeeded = true;
    }
    if (!isNeeded) return i;
    reach += Math.log2(primes[i]);
  }
  return count;
}

function toMixedRadix(strips: Words, primes: Words, count: i32, needs: Words, width: i32): void {
  const weights = zeros(count);
  for (let j = 1; j < count; j++) {
    Fp.use(primes[j]);
    let product = Fp.one;
    for (let i = 0; i < j; i++) {
      weights[i] = product;
      product = Fp.mul(product, Fp.of(primes[i]));
    }
    weights[j] = Fp.inv(product);
    scale(weights, weights, j, Fp.neg(weights[j]));
    for (let c = 0; c < width; c += 4) {
      if (!v128.any_true(i32x4.gt_s(needs.lanes(c), i32x4.splat(j)))) continue;
      const strip = strips.from(c * count);
      strip.setLanes(4 * j, Lanes.combination(weights, j + 1, strip, 4));
    }
  }
}

function fromMixedRadix(
  limbs: Words,
  digits: Words,
  primes: Words,
  count: i32,
  needs: Words,
  width: i32,
  decimal: bool,
): void {
  const length = limbsFor(count);
  const products = zeros((min(count, BATCH) + 1) * length);
  products[0] = 1;
  for (let first = 0; first < count; first += BATCH) {
    const rows = min(BATCH, count - first);
    for (let i = 0; i < rows; i++) {
      const product = products.from(i * length);
      let carry: u64 = 0;
      for (let l = 0, end = limbsFor(first + i + 1); l < end; l++) {
        carry = Limb.settle(product.from(length + l), carry + <u64>product[l] * primes[first + i], decimal);
      }
    }
    for (let c = 0; c < width; c++) {
      const used = min(rows, <i32>needs[c] - first);
      if (used <= 0) continue;
      const end = limbsFor(first + used);
      addMultiples(limbs.from(c * length), end, digits.from(c * count + first), used, products, length, decimal);
    }
    copy(products, products.from(rows * length), length);
  }
}

/** sum += Σ digits[i]·(row i), with carries. */
function addMultiples(
  sum: Words,
  length: i32,
  digits: Words,
  count: i32,
  rows: Words,
  stride: i32,
  decimal: bool,
): void {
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
    carry = Limb.settle(sum.from(l), carry + i64x2.extract_lane(left, 0), decimal);
    carry = Limb.settle(sum.from(l + 1), carry + i64x2.extract_lane(left, 1), decimal);
    carry = Limb.settle(sum.from(l + 2), carry + i64x2.extract_lane(right, 0), decimal);
    carry = Limb.settle(sum.from(l + 3), carry + i64x2.extract_lane(right, 1), decimal);
  }
}

class Limb {
  /** Stores the low limb of a value and returns the carry. Constant divisors let the engine multiply instead. */
  @inline static settle(limb: Words, value: u64, decimal: bool): u64 {
    if (!decimal) {
      limb[0] = <u32>(value % HEXADECIMAL_LIMB);
      return value / HEXADECIMAL_LIMB;
    }
    const carry = value / DECIMAL_LIMB;
    limb[0] = <u32>(value - carry * DECIMAL_LIMB);
    return carry;
  }
}

function writeDigits(at: usize, limbs: Words, length: i32, decimal: bool): usize {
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
  return at;
}
