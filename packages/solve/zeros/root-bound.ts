import { totalDegree } from '../../../categories/polynomials/terms.ts';
import type { Control } from '../../../foundation/control.ts';
import type { PolynomialSystem, SymmetricSystem } from '../system.ts';
import { mixedVolume } from './mixed-volume.ts';

/** Up to this Bézout number, solving in the unknowns is cheap anyway. */
const FEW_SOLUTIONS = 64;

/** Whether the degrees of the equations allow only few isolated solutions. */
export function hasFewSolutions<C>({ equations, group }: SymmetricSystem<C>): boolean {
  const degreeOf = (p: (typeof equations)[number]): number =>
    p.reduce((most, { exponents }) => Math.max(most, totalDegree(exponents.slice(0, group.dimension))), 0);
  const degrees = equations.map(degreeOf).sort((a, b) => a - b);
  return degrees.slice(0, group.dimension).reduce((a, b) => a * b, 1) <= FEW_SOLUTIONS;
}

/** The mixed volume takes time in proportion to Bézout's number. Past this many times the count, it is not tried. */
const MOST_DEFICIT = 256;

/**
 * Whether `count` simple zeros of n equations in n unknowns are proven to be all the zeros. The degree of the map that
 * the equations define is at most Bézout's number, and at most the mixed volume of their supports with the origin added
 * (Bernstein). A fibre with that many isolated points has no other point, by Zariski's main theorem.
 */
export function exhaustsZeros({ ring, equations }: PolynomialSystem, count: number, control?: Control): boolean {
  if (equations.length !== ring.variables.names.length) return false;
  const bezout = equations.reduce((product, p) => product * ring.totalDegree(p), 1);
  if (count >= bezout || bezout > MOST_DEFICIT * count) return count === bezout;
  const supports = equations.map((p) => [
    ring.exponents.zero,
    ...p.map(({ exponents }) => exponents).filter((exponents) => exponents.some((e) => e > 0)),
  ]);
  return mixedVolume(supports, control) === count;
}
