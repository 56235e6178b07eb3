import type { Ball, ComplexBalls } from './ball.ts';

// Coefficient lists start at the constant term.

/** The values of several integer polynomials, which share the powers of z. */
export function integerValues(B: ComplexBalls, polynomials: readonly (readonly bigint[])[], z: Ball): Ball[] {
  const powers = [B.one, z];
  // Halving the exponent keeps the chain of roundings short.
  const power = (k: number): Ball => (powers[k] ??= B.mul(power(k >> 1), power(k - (k >> 1))));
  return polynomials.map((p) =>
    p.reduce((sum, c, k) => (c === 0n ? sum : B.add(sum, B.multiple(power(k), c))), B.zero),
  );
}

/** The product of two polynomials. No coefficient is dropped, since a ball cannot be known to be zero. */
export function ballProduct(B: ComplexBalls, a: readonly Ball[], b: readonly Ball[]): Ball[] {
  const product = new Array<Ball>(a.length + b.length - 1).fill(B.zero);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] = B.add(product[i + j], B.mul(x, y)))));
  return product;
}

/** The coefficients times `denominator`, which must make them integers, if the balls are small enough to tell. */
export function roundBalls(B: ComplexBalls, coefficients: readonly Ball[], denominator: bigint): bigint[] | undefined {
  const integers = coefficients.map((c) => B.integerIn(B.multiple(c, denominator)));
  return integers.every((n) => n !== undefined) ? integers : undefined;
}
