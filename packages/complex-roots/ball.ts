import { abs, bitLength } from '../../domains/numbers/integer-arithmetic.ts';

/** The closed disc with centre `re + i im` and that radius, in units of 2^-bits for a `bits` known from context. */
export interface Ball {
  readonly re: bigint;
  readonly im: bigint;
  readonly radius: bigint;
}

/** Ball arithmetic at one scale. Each result contains the exact result for all choices within the operands. */
export interface ComplexBalls {
  readonly bits: number;
  readonly zero: Ball;
  readonly one: Ball;
  fromInteger(n: bigint): Ball;
  fromRatio(numerator: bigint, denominator: bigint): Ball;
  add(a: Ball, b: Ball): Ball;
  sub(a: Ball, b: Ball): Ball;
  mul(a: Ball, b: Ball): Ball;
  /** There is no quotient when `b` comes too near zero. */
  div(a: Ball, b: Ball): Ball | undefined;
  multiple(a: Ball, n: bigint): Ball;
  /** The integer in a ball that is known to hold one, if the ball is small enough to tell which. */
  integerIn(a: Ball): bigint | undefined;
}

/** A bound from above on the modulus of the centre, within 12 percent. */
export function centreBound({ re, im }: Ball): bigint {
  const [x, y] = [abs(re), abs(im)];
  return x > y ? x + ((y + 1n) >> 1n) : y + ((x + 1n) >> 1n);
}

/** A bound from below on the modulus of every point. It is not positive when the ball may hold zero. */
export function leastModulus({ re, im, radius }: Ball): bigint {
  const [x, y] = [abs(re), abs(im)];
  return (x > y ? x : y) - radius;
}

/** Whether the squares around two balls meet. If they do not, the numbers in them are proven to differ. */
export function mayBeEqual(a: Ball, b: Ball): boolean {
  const reach = a.radius + b.radius;
  return abs(a.re - b.re) <= reach && abs(a.im - b.im) <= reach;
}

/** The ball in units of 2^-to. */
export function rescale({ re, im, radius }: Ball, from: number, to: number): Ball {
  const shift = BigInt(to - from);
  const isExact = shift >= 0n || (re === 0n && im === 0n && radius === 0n);
  return { re: re << shift, im: im << shift, radius: (radius << shift) + (isExact ? 0n : 3n) };
}

/** Ball arithmetic with `bits` binary places. */
export function ComplexBalls(bits: number): ComplexBalls {
  const scale = BigInt(bits);
  const fromInteger = (n: bigint): Ball => ({ re: n << scale, im: 0n, radius: 0n });
  return {
    bits,
    zero: fromInteger(0n),
    one: fromInteger(1n),
    fromInteger,
    fromRatio: (numerator, denominator) => ({ re: (numerator << scale) / denominator, im: 0n, radius: 1n }),
    add: (a, b) => ({ re: a.re + b.re, im: a.im + b.im, radius: a.radius + b.radius }),
    sub: (a, b) => ({ re: a.re - b.re, im: a.im - b.im, radius: a.radius + b.radius }),
    multiple: (a, n) => ({ re: a.re * n, im: a.im * n, radius: a.radius * abs(n) }),
    mul: (a, b) => ({
      re: (a.re * b.re - a.im * b.im) >> scale,
      im: (a.re * b.im + a.im * b.re) >> scale,
      radius: ((centreBound(a) * b.radius + (centreBound(b) + b.radius) * a.radius) >> scale) + 3n,
    }),
    div(a, b) {
      const least = leastModulus(b);
      if (least <= 0n) return undefined;
      const norm = b.re * b.re + b.im * b.im;
      const re = ((a.re * b.re + a.im * b.im) << scale) / norm;
      const im = ((a.im * b.re - a.re * b.im) << scale) / norm;
      // |a'/b' - a/b| <= (|a' - a| + |a/b| |b' - b|) / |b'|
      const spread = (a.radius << scale) + (centreBound({ re, im, radius: 0n }) + 2n) * b.radius;
      return { re, im, radius: spread / least + 3n };
    },
    integerIn: ({ re, radius }) => (bitLength(radius) < bits ? (re + (1n << (scale - 1n))) >> scale : undefined),
  };
}
