import type { ComplexBalls } from '../../../domains/complex/ball.ts';
import { withEnoughPrecision } from '../../../domains/complex/complex-number.ts';
import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import type { Control } from '../../../foundation/control.ts';
import { isolateRoots } from '../../complex-roots/roots.ts';
import { enclose, locator, ROUGH_BITS } from '../points.ts';
import type { PolynomialSystem } from '../system.ts';
import type { Family } from './describe.ts';

/** The greatest m such that the degrees within each equation agree modulo m: then m-th roots of unity scale solutions. */
export function scalingOrder({ ring, equations }: PolynomialSystem): number {
  const gaps = equations.flatMap((p) =>
    p.map(({ exponents }) => ring.totalDegree(p) - ring.exponents.totalDegree(exponents)),
  );
  return Number(gaps.reduce((m, gap) => gcd(m, BigInt(gap)), 0n)) || 1;
}

/** Gathers the families that such scalings turn into each other, as they do the 10 and the 40 solutions of cyclic-5. */
export function scalingClasses(m: number, families: readonly Family[], control?: Control): Family[][] {
  if (m <= 1 || families.length <= 1) return families.map((family) => [family]);
  const units = isolateRoots([-1n, ...new Array<bigint>(m - 1).fill(0n), 1n], control);
  const solutions = families.flatMap((family) => family.orbits.flat().map((point) => ({ family, point })));
  const points = solutions.map(({ point }) => point);
  function attempt(B: ComplexBalls): Family[][] | undefined {
    const locate = locator(B, points);
    const classes: Family[][] = [];
    for (const family of families) {
      if (classes.flat().includes(family)) continue;
      const x = enclose(B, family.orbits[0][0]);
      const images = units.map((unit) => locate(x.map((z) => B.mul(z, unit(B.bits)))));
      if (!images.every((image) => image !== undefined)) return undefined;
      classes.push(families.filter((other) => images.some((image) => solutions[image].family === other)));
    }
    return classes;
  }
  return withEnoughPrecision(ROUGH_BITS, attempt, control);
}
