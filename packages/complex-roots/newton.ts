import { type Fixed, log2Modulus, log2Sum, product, quotient, rescale } from '../../domains/complex/fixed-point.ts';

/** Newton's correction f(z)/f'(z), with the bounds that make it a proof. Logarithms are to base 2, and absolute. */
export interface NewtonStep {
  readonly correction: Fixed;
  /** Bounds the distance from `correction` to the true f(z)/f'(z). It is infinite where f'(z) could be zero. */
  readonly logRounding: number;
  /** Some root lies this near to z, since f'/f is the sum of the n terms 1/(z - root). */
  readonly logRadius: number;
  /** Whether the step is lost in rounding, so that only more bits can help. */
  readonly exhausted: boolean;
}

/**
 * log2 of a bound, in units, on the rounding of a value or a slope at z in degree n. Each product rounds by under
 * 2 units, which later steps multiply by |z|; the slope gathers n such errors.
 */
export function log2Noise(n: number, z: Fixed, bits: number): number {
  return Math.log2(2 * n * n) + (n - 1) * Math.max(0, log2Modulus(z) - bits);
}

/** The step, to `bits` places, for an integer polynomial at a point that may be given to fewer. */
export function newtonStep(f: readonly bigint[], z: Fixed, bits: number, pointBits: number = bits): NewtonStep {
  const n = f.length - 1;
  const shift = BigInt(bits);
  const pointShift = BigInt(pointBits);
  let value: Fixed = rescale({ re: f[n] * z.re + (f[n - 1] << pointShift), im: f[n] * z.im }, shift - pointShift);
  let slope: Fixed = { re: f[n] << shift, im: 0n };
  for (let k = n - 2; k >= 0; k--) {
    const s = product(slope, z, pointShift);
    slope = { re: s.re + value.re, im: s.im + value.im };
    const v = product(value, z, pointShift);
    value = { re: v.re + (f[k] << shift), im: v.im };
  }
  const correction = quotient(value, slope, shift);

  const noise = log2Noise(n, z, pointBits);
  const logValue = log2Modulus(value);
  const logSlope = log2Modulus(slope);
  const exhausted = logValue < noise + 2 || log2Modulus(correction) < 4;
  if (logSlope < noise + 2) return { correction, logRounding: Infinity, logRadius: Infinity, exhausted };
  const logCorrection = logValue - logSlope;
  const logRounding = log2Sum(noise + log2Sum(0, logCorrection) - logSlope + 1, 1 - bits);
  return { correction, logRounding, logRadius: Math.log2(n) + log2Sum(logCorrection, logRounding), exhausted };
}
