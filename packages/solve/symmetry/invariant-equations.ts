import { type PolynomialControl, workingRing } from '../../../categories/polynomials/representation.ts';
import { binomial } from '../../../domains/numbers/integer-arithmetic.ts';
import { imagesUnder } from '../../../foundation/combinatorics/orbit-search.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { elementarySymmetric } from '../../symmetric/elementary.ts';
import type { Polynomial, SymmetricSystem } from '../system.ts';
import { isFull } from './overgroups.ts';

/** Text that tells polynomials apart, and is far cheaper than their printed form. */
export const polynomialKey = <C>({ base }: SymmetricSystem<C>['ring'], p: Polynomial<C>): string =>
  p
    .map(({ coefficient, exponents }) =>
      base.isOne(coefficient) ? `${exponents}` : `${exponents}:${base.format(coefficient)}`,
    )
    .join(' ');

/** The distinct images of a polynomial. */
export function imagesOf<C>(
  { ring, group }: SymmetricSystem<C>,
  p: Polynomial<C>,
  control?: PolynomialControl,
): Polynomial<C>[] {
  const checkSize = (size: number): void =>
    checkLimit('groupOrder', size, 'the number of images of a polynomial', control?.limits);
  return imagesUnder(
    group.generators,
    p,
    (g, q) => group.act(ring, g, q),
    (q) => polynomialKey(ring, q),
    checkSize,
  );
}

/** The elementary symmetric polynomials e1, e2, … in some polynomials. */
export function elementaryIn<C>(
  { ring }: SymmetricSystem<C>,
  values: readonly Polynomial<C>[],
  control?: PolynomialControl,
): Polynomial<C>[] {
  const { ring: P, into, back } = workingRing(ring, control);
  return elementarySymmetric(P, values.map(into), control).map(back);
}

/** The orbits of the equations. An equation that is a multiple of one in an earlier orbit adds nothing. */
export function equationOrbits<C>(system: SymmetricSystem<C>, control?: PolynomialControl): Polynomial<C>[][] {
  const { ring, equations } = system;
  const isMultiple = (p: Polynomial<C>, q: Polynomial<C>): boolean =>
    ring.equals(ring.scale(q[0].coefficient, p), ring.scale(p[0].coefficient, q));
  const orbits: Polynomial<C>[][] = [];
  for (const p of equations)
    if (!orbits.flat().some((q) => isMultiple(p, q))) orbits.push(imagesOf(system, p, control));
  return orbits;
}

/** A bound on the terms in the product of an orbit. */
export function productTerms<C>({ ring }: SymmetricSystem<C>, orbit: readonly Polynomial<C>[]): bigint {
  const variables = new Set(orbit.flatMap(ring.variablesOf)).size;
  const [dense, sparse] = [
    binomial(variables + orbit.length * ring.totalDegree(orbit[0]), variables),
    BigInt(orbit[0].length) ** BigInt(orbit.length),
  ];
  return dense < sparse ? dense : sparse;
}

/** For a group that holds the reflection between any two images of a variable: one whose stabilizer fixes `p`. */
function anchorOf<C>({ ring, group }: SymmetricSystem<C>, p: Polynomial<C>): number | undefined {
  return [...ring.variables.names.slice(0, group.dimension).keys()].find(
    (v) => !group.subgroup(group.permutations.stabilizer(v)).moving(ring, p),
  );
}

/** Invariants with the same zeros as one orbit of equations, if they can be had with degrees that stay low. */
export function lowInvariantEquations<C>(
  system: SymmetricSystem<C>,
  [p, ...others]: readonly Polynomial<C>[],
  control?: PolynomialControl,
): Polynomial<C>[] | undefined {
  const { ring, group } = system;
  if (others.length === 0) return [p];
  const v = isFull(group, control) ? anchorOf(system, p) : undefined;
  if (v === undefined && (others.length > 1 || !ring.isZero(ring.add(p, others[0])))) return undefined;
  const { ring: P, into, back } = workingRing(ring, control);
  const F = into(p);
  if (v === undefined) return [back(P.mul(F, F))];
  // The sums of F_i x_i^k make a Vandermonde system in the F_i. Where x_i = x_j, a reflection shows that F_i = F_j.
  return group.permutations.orbit(v).map((_, k) => back(group.reynolds(P, P.mul(F, P.pow(P.variable(v), k)))));
}

/** Invariant equations with the same zeros. In general they are the symmetric functions of each orbit (Colin, 10.7.2). */
export function invariantEquations<C>(system: SymmetricSystem<C>, control?: PolynomialControl): Polynomial<C>[] {
  function symmetricFunctions(orbit: readonly Polynomial<C>[]): Polynomial<C>[] {
    const what = 'the method direct may do better: the size of the product of an orbit of equations';
    checkLimit('terms', productTerms(system, orbit), what, control?.limits);
    return elementaryIn(system, orbit, control);
  }
  return equationOrbits(system, control)
    .flatMap((orbit) => lowInvariantEquations(system, orbit, control) ?? symmetricFunctions(orbit))
    .filter((p) => !system.ring.isZero(p));
}
