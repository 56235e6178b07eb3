import { Fp, Lanes } from './field';
import { Words } from './memory';

/** out = the sum of weights[i] times row i. Rows start `stride` apart; whole vectors are read and written. */
export function combine(out: Words, weights: Words, count: i32, rows: Words, stride: i32, width: i32): void {
  for (let c = 0; c < width; c += 4) out.setLanes(c, Lanes.combination(weights, count, rows.from(c), stride));
}

/** target += source, on exactly `length` words. */
export function addTo(target: Words, source: Words, length: i32): void {
  const p = i32x4.splat(Fp.p);
  let i = 0;
  for (; i + 4 <= length; i += 4) target.setLanes(i, Lanes.add(target.lanes(i), source.lanes(i), p));
  for (; i < length; i++) target[i] = Fp.add(target[i], source[i]);
}

/** out = factor·source, on exactly `length` words. */
export function scale(out: Words, source: Words, length: i32, factor: u32): void {
  const p = i32x4.splat(Fp.p);
  const w = i32x4.splat(Fp.reduce(factor));
  const quotient = i32x4.splat(0 - factor * Fp.pInverse);
  let i = 0;
  for (; i + 4 <= length; i += 4) out.setLanes(i, Lanes.times(source.lanes(i), w, quotient, p));
  for (; i < length; i++) out[i] = Fp.mul(source[i], factor);
}

/** The sum of a[i]·b[i·step]. */
export function dot(a: Words, b: Words, step: i32, length: i32): u32 {
  const excess = (<u64>Fp.p) << 32;
  let sum: u64 = 0;
  let i = 0;
  if (step === 1 && length >= 16) {
    i = length & ~3;
    sum = (<u64>vectorDot(a, b, i)) << 32;
  }
  for (; i < length; i++) {
    sum += <u64>a[i] * b[i * step];
    sum = min(sum, sum - excess);
  }
  return Fp.reduce(sum);
}

/** The dot product of whole vectors. Sums stay small as they do in `Lanes.combination`. */
function vectorDot(a: Words, b: Words, length: i32): u32 {
  const excess = i64x2.splat((<u64>Fp.p) << 33);
  let left = i64x2.splat(0);
  let right = left;
  for (let i = 0; i < length; i += 4) {
    const x = a.lanes(i);
    const y = b.lanes(i);
    left = Lanes.trim(i64x2.add(left, i64x2.extmul_low_i32x4_u(x, y)), excess);
    right = Lanes.trim(i64x2.add(right, i64x2.extmul_high_i32x4_u(x, y)), excess);
  }
  const p = i32x4.splat(Fp.p);
  const sums = Lanes.reduce(left, right, p);
  const halves = Lanes.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1), p);
  return Fp.add(i32x4.extract_lane(halves, 0), i32x4.extract_lane(halves, 1));
}

/** The schoolbook product of two polynomials. Three zeros must lie on either side of b; whole vectors are written. */
export function convolve(out: Words, a: Words, aLength: i32, b: Words, bLength: i32): void {
  for (let c = 0; c < aLength + bLength - 1; c += 4) {
    const first = max(0, c - bLength + 1);
    out.setLanes(c, Lanes.combination(a.from(first), min(aLength, c + 4) - first, b.from(c - first), -1));
  }
}
