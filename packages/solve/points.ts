import { type Ball, type ComplexBalls, mayBeEqual } from '../complex-roots/ball.ts';
import type { Point, Polynomial } from './system.ts';

export const enclose = (B: ComplexBalls, point: Point): Ball[] => point.map((z) => z(B.bits));

export function valueAt(B: ComplexBalls, p: Polynomial, point: readonly Ball[]): Ball {
  const powers = point.map((z) => [B.one, z]);
  const power = (v: number, e: number): Ball => (powers[v][e] ??= B.mul(power(v, e >> 1), power(v, e - (e >> 1))));
  return p.reduce((sum, { coefficient: { numerator, denominator }, exponents }) => {
    const monomial = exponents.reduce((m, e, v) => (e === 0 ? m : B.mul(m, power(v, e))), B.one);
    const term = B.multiple(monomial, numerator);
    return B.add(sum, denominator === 1n ? term : B.div(term, B.fromInteger(denominator))!);
  }, B.zero);
}

/** The position of a point that is known to be among the candidates, if the balls rule out all the others. */
export function locate(point: readonly Ball[], candidates: readonly (readonly Ball[])[]): number | undefined {
  const isNear = (other: readonly Ball[]): boolean => other.every((z, v) => mayBeEqual(z, point[v]));
  const first = candidates.findIndex(isNear);
  return first === candidates.findLastIndex(isNear) ? first : undefined;
}
