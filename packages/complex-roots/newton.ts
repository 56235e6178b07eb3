import { denseDerivative } from '../../categories/polynomials/dense-arithmetic.ts';
import { integerValues } from '../../domains/complex/ball-polynomials.ts';
import { around, ComplexBalls, rescaleBall } from '../../domains/complex/ball.ts';
import {
  type Fixed,
  log2Modulus,
  log2Sum,
  product,
  quotient,
  rescale,
  sum,
} from '../../domains/complex/fixed-point.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../domains/numbers/magnitude.ts';
import { heightBits } from '../../domains/numbers/polynomial-product.ts';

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
 * log2 of a bound, in units, on the rounding of a value or a slope at z in degree n. Each step rounds by under
 * √5 units, which later steps multiply by |z|; the slope gathers n such errors.
 */
export function log2Noise(n: number, z: Fixed, bits: number): number {
  return Math.log2(2 * n * n) + (n - 1) * Math.max(0, log2Modulus(z) - bits);
}

/** Numbers this much longer than needed are worth shortening. */
const SURPLUS_BITS = 1000;
/** The bits that a shortened divisor keeps beyond the length of the quotient. */
const GUARD_BITS = 64;
/** From this precision on, and this many times the length of the coefficients, products of long numbers are all that counts. */
const LONG = { bits: 20_000, ratio: 8 };

/** The value of f / 2^(ns) and of f' / 2^((n-1)s) at a point, to `bits + s` places, with log2 of a bound on their errors in units. */
interface Evaluation {
  readonly value: Fixed;
  readonly slope: Fixed;
  readonly noise: number;
  readonly s: number;
}

/** Horner's rule. A large point is first divided by its size 2^s, since the low bits of its powers would be noise. */
function byHorner(f: readonly bigint[], z: Fixed, bits: number, pointBits: number): Evaluation {
  const n = f.length - 1;
  const size = Math.floor(log2Modulus(z)) - pointBits;
  const s = n * size > SURPLUS_BITS ? size : 0;
  const shift = BigInt(bits + s);
  const coefficient = (k: number): bigint => f[k] << (s === 0 ? shift : shift - BigInt(s * (n - k)));
  const pointShift = BigInt(pointBits + s);
  const top = rescale({ re: f[n] * z.re, im: f[n] * z.im }, BigInt(bits - pointBits));
  let value: Fixed = { re: top.re + coefficient(n - 1), im: top.im };
  let slope: Fixed = { re: coefficient(n), im: 0n };
  for (let k = n - 2; k >= 0; k--) {
    slope = sum(product(slope, z, pointShift), value);
    const { re, im } = product(value, z, pointShift);
    value = { re: re + coefficient(k), im };
  }
  return { value, slope, noise: log2Noise(n, z, pointBits + s), s };
}

/** By powers of z that f and f' share: half as many long products, and fewer for a sparse f. */
function byPowers(f: readonly bigint[], z: Fixed, bits: number, pointBits: number): Evaluation {
  const B = ComplexBalls(bits + heightBits(f));
  const point = around(rescale(z, BigInt(B.bits - pointBits)), 0n);
  const [value, slope] = integerValues(B, [f, denseDerivative(Integer, f)], point).map((a) =>
    rescaleBall(a, B.bits, bits),
  );
  return { value, slope, noise: log2Magnitude(value.radius + slope.radius + 1n), s: 0 };
}

/** The step, to `bits` places, for an integer polynomial at a point that may be given to fewer. */
export function newtonStep(f: readonly bigint[], z: Fixed, bits: number, pointBits: number = bits): NewtonStep {
  const isLong = bits > LONG.bits && bits > LONG.ratio * heightBits(f);
  const { value, slope, noise, s } = (isLong ? byPowers : byHorner)(f, z, bits, pointBits);
  const [logValue, logSlope] = [log2Modulus(value), log2Modulus(slope)];
  const surplus = Math.floor(logSlope - Math.max(0, logValue - logSlope + bits + s)) - GUARD_BITS;
  const dropped = surplus > SURPLUS_BITS ? surplus : 0;
  const correction = quotient(
    value,
    dropped > 0 ? rescale(slope, BigInt(-dropped)) : slope,
    BigInt(bits + s - dropped),
  );

  const exhausted = logValue < noise + 2 || log2Modulus(correction) < 4;
  if (logSlope < noise + 2) return { correction, logRounding: Infinity, logRadius: Infinity, exhausted };
  const logCorrection = logValue - logSlope + s;
  const logRounding = log2Sum(noise + log2Sum(s, logCorrection) - logSlope + 1, 1 - bits);
  const logRadius = Math.log2(f.length - 1) + log2Sum(logCorrection, logRounding);
  return { correction, logRounding, logRadius, exhausted };
}
