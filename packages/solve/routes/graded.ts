// When the degrees within each equation agree modulo m, the m-th roots of unity scale the solutions, and grade the
// quotient by Z/m. Its part of degree 0 is m times smaller. Where x_k is not zero, that part is the quotient by a system
// in the ratios x_v/x_k and in x_k^m, so F4, the change of order and the proof all work there.
import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { ZERO } from '../../../domains/complex/complex-number.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { scalingOrder } from '../families/scaling.ts';
import { coordinateOrbits } from '../symmetry/coordinates.ts';
import {
  type Polynomial,
  type PolynomialSystem,
  rationalPolynomials,
  type SolutionOrbits,
  type SymmetricSystem,
} from '../system.ts';
import { exhaustsZeros } from '../zeros/root-bound.ts';
import { countedZeros, zerosByBasis, type ZeroSet } from '../zeros/zero-set.ts';
import { directRoute } from './direct.ts';
import { type Component, gatherOrbits } from './gathering.ts';
import { scaledComponents } from './scaled-points.ts';

/**
 * The solutions whose last coordinate other than zero is x_k, up to scaling. The unknowns are the ratios of the earlier
 * coordinates to it, z = x_k^m, and the inverse of z unless an equation shows that z is not zero.
 */
function chart({ ring, equations }: PolynomialSystem, m: number, k: number): PolynomialSystem {
  const degreeOf = ({ exponents }: Polynomial[number]): number => ring.exponents.totalDegree(exponents);
  const inRatios = equations
    .map((p) => p.filter(({ exponents }) => exponents.every((e, v) => v <= k || e === 0)))
    .filter((p) => p.length > 0)
    .map((p) =>
      p.map((term) => ({
        ...term,
        exponents: [...term.exponents.slice(0, k), (degreeOf(term) - degreeOf(p.at(-1)!)) / m],
      })),
    );
  const forbidsZero = inRatios.some((p) =>
    p.every(({ exponents }) => exponents[k] > 0 || exponents.every((e) => e === 0)),
  );
  const R = rationalPolynomials(Array.from({ length: forbidsZero ? k + 1 : k + 2 }, (_, v) => `y${v}`));
  if (forbidsZero) return { ring: R, equations: inRatios.map(R.fromTerms) };
  const padded = inRatios.map((p) => R.fromTerms(p.map((term) => ({ ...term, exponents: [...term.exponents, 0] }))));
  return { ring: R, equations: [...padded, R.sub(R.mul(R.variable(k), R.variable(k + 1)), R.one)] };
}

/** Solves up to scaling by roots of unity, and then scales the solutions and gathers them into orbits. */
export function gradedRoute(system: SymmetricSystem, control?: PolynomialControl): SolutionOrbits {
  const [m, n] = [scalingOrder(system), system.group.dimension];
  if (m === 1) return directRoute(system, control);
  const hasOrigin = system.equations.every((p) => p.at(-1)!.exponents.some((e) => e > 0));
  const counted = countedZeros(chart(system, m, n - 1), (count) => exhaustsZeros(system, m * count, control), control);
  const charts: ZeroSet[] = counted ? [counted] : [];
  for (let k = n - 1; k >= 0 && !counted; k--) charts.push(zerosByBasis(chart(system, m, k), control));
  const dimension = Math.max(hasOrigin ? 0 : -1, ...charts.map((zeros) => zeros.dimension));
  if (dimension !== 0) return { dimension, families: [] };

  // The m points above a zero have x_v^m = z (x_v/x_k)^m. Any variable stands for its orbit, and the last is the cheapest.
  const polesOf = (v: number): bigint =>
    Integer.product(
      charts.slice(0, n - v).map((zeros, i) => {
        const k = n - 1 - i;
        return zeros.denominator([k]) * (v < k ? zeros.denominator([v]) ** BigInt(m) : 1n);
      }),
    );
  const orbits = coordinateOrbits(system).map(({ positions }) => positions.filter((position) => position < n));
  const denominators = orbits.map((variables) => polesOf(variables.at(-1)!));
  const poles = (v: number): bigint => denominators[orbits.findIndex((variables) => variables.includes(v))];
  const classes = charts.flatMap((zeros, i) =>
    zeros.components.flatMap((points) => scaledComponents(points, { m, n, k: n - 1 - i, poles }, control)),
  );
  if (hasOrigin) classes.push([Array.from({ length: n }, () => ZERO)]);
  const components = classes.map((points): Component => ({ points, denominators }));
  return { dimension, families: gatherOrbits(system, components, control) };
}
