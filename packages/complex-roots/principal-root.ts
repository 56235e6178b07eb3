import { type Ball, centreBound, type ComplexBalls, leastModulus } from '../../domains/complex/ball.ts';
import { abs, bitLength } from '../../domains/numbers/integer-arithmetic.ts';

/** Bits that the starting value, which comes from doubles, is sure to have right. */
const STARTING_BITS = 24;

/** A starting value for the principal root of the centre of `z`, with a relative error below 2^-STARTING_BITS. */
function estimate(z: Ball, n: number, bits: number): Ball {
  const size = Math.max(bitLength(z.re), bitLength(z.im));
  const [re, im] = [z.re, z.im].map((part) => Number((part << 64n) >> BigInt(size)) / 2 ** 64);
  const logModulus = (size - bits + Math.log2(Math.hypot(re, im))) / n;
  const [exponent, angle] = [Math.floor(logModulus), Math.atan2(im, re) / n];
  const part = (x: number): bigint =>
    BigInt(Math.round(x * 2 ** (logModulus - exponent + 52))) << BigInt(bits + exponent - 52);
  return { re: part(Math.cos(angle)), im: part(Math.sin(angle)), radius: 0n };
}

/**
 * A ball around the principal n-th root of the number in `z`. There is none while `z` is too wide to tell its side of
 * the negative axis; a number that `isReal` has no side to tell.
 */
export function principalRoot(B: ComplexBalls, z: Ball, n: number, isReal: boolean): Ball | undefined {
  if (isReal) z = { ...z, im: 0n };
  if (leastModulus(z) <= z.radius << 64n || (!isReal && z.re < 0n && abs(z.im) <= z.radius)) return undefined;
  const start = estimate(z, n, B.bits);
  // Newton's step is s = (w^n - z) / (n w^(n-1)), and some root lies within n |s| of w.
  const stepFrom = (w: Ball): Ball | undefined => {
    const power = B.pow(w, n - 1);
    return B.div(B.sub(B.mul(power, w), z), B.multiple(power, BigInt(n)));
  };
  let [w, step] = [start, stepFrom(start)];
  for (let right = STARTING_BITS; step && right < 2 * B.bits + bitLength(centreBound(start)); right *= 1.5) {
    w = { ...B.sub(w, step), radius: 0n };
    step = stepFrom(w);
  }
  if (!step) return undefined;
  const radius = BigInt(n) * (centreBound(step) + step.radius);
  // The other roots lie at least 4 |w| / n away, so the one this near the starting value is the principal one.
  const drift = centreBound(B.sub(w, start)) + radius;
  return drift * BigInt(n) < leastModulus(start) && leastModulus(start) >> 64n > 0n ? { ...w, radius } : undefined;
}
