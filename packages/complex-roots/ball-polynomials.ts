import type { Ball, ComplexBalls } from './ball.ts';

// Coefficient lists start at the constant term.

export function ballValue(B: ComplexBalls, coefficients: readonly Ball[], z: Ball): Ball {
  return coefficients.reduceRight((value, c) => B.add(B.mul(value, z), c), B.zero);
}

export function ballProduct(B: ComplexBalls, a: readonly Ball[], b: readonly Ball[]): Ball[] {
  const product = new Array<Ball>(a.length + b.length - 1).fill(B.zero);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] = B.add(product[i + j], B.mul(x, y)))));
  return product;
}

/** The monic polynomial with these roots. */
export function ballsFromRoots(B: ComplexBalls, roots: readonly Ball[]): Ball[] {
  return roots.reduce((p, z) => [...p.map((c, k) => B.sub(p[k - 1] ?? B.zero, B.mul(c, z))), B.one], [B.one]);
}

/** The quotient by T - z, and the remainder, which is the value at z. */
export function deflate(B: ComplexBalls, coefficients: readonly Ball[], z: Ball): { quotient: Ball[]; value: Ball } {
  const partial = [...coefficients];
  for (let k = partial.length - 2; k >= 0; k--) partial[k] = B.add(partial[k], B.mul(partial[k + 1], z));
  return { quotient: partial.slice(1), value: partial[0] };
}

/** The coefficients times `denominator`, which must make them integers, if the balls are small enough to tell. */
export function roundBalls(B: ComplexBalls, coefficients: readonly Ball[], denominator: bigint): bigint[] | undefined {
  const integers = coefficients.map((c) => B.integerIn(B.multiple(c, denominator)));
  return integers.every((n) => n !== undefined) ? integers : undefined;
}
