// What the exponents of a polynomial tell before any coefficient is read.
import type { Exponents, Terms } from '../../../categories/polynomials/monomials.ts';
import { partialDegrees, totalDegree } from '../../../categories/polynomials/terms.ts';
import { mapMonomials, variablesIn } from './terms.ts';

/** Polynomials made simpler by a change of monomials, and the way back for their divisors. */
export interface Simplified<C, T = Terms<C>> {
  readonly simpler: T;
  back(divisor: Terms<C>): Terms<C>;
}

const gcdOf = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcdOf(b, a % b));

/** The greatest monomial that divides a non-zero polynomial. */
export function monomialContent(f: Terms<unknown>): Exponents {
  const least = f[0].exponents.slice();
  for (const { exponents } of f) for (let v = 0; v < least.length; v++) least[v] = Math.min(least[v], exponents[v]);
  return least;
}

/** A non-zero polynomial divided by that monomial. */
export function withoutMonomial<C>(f: Terms<C>, least: Exponents = monomialContent(f)): Terms<C> {
  return least.some((e) => e !== 0) ? mapMonomials(f, (exponents) => exponents.map((e, v) => e - least[v])) : f;
}

/** Polynomials in powers of the variables, as polynomials in the variables. It keeps gcds, but not irreducibility. */
export function deflated<C>(all: readonly Terms<C>[]): Simplified<C, Terms<C>[]> | undefined {
  const steps = all[0][0].exponents.map((_, v) => {
    let step = 0;
    for (const f of all) for (let i = 0; i < f.length && step !== 1; i++) step = gcdOf(step, f[i].exponents[v]);
    return step || 1;
  });
  if (steps.every((step) => step === 1)) return undefined;
  return {
    simpler: all.map((f) => mapMonomials(f, (exponents) => exponents.map((e, v) => e / steps[v]))),
    back: (g) => mapMonomials(g, (exponents) => exponents.map((e, v) => e * steps[v])),
  };
}

/** Exponents on a segment: up to a monomial, `f` is a polynomial in one primitive quotient of monomials. */
function alongSegment<C>(f: Terms<C>): Simplified<C> | undefined {
  const origin = f.at(-1)!.exponents;
  const span = f[0].exponents.map((e, v) => e - origin[v]);
  const length = span.reduce(gcdOf, 0);
  const [step, x] = [span.map((e) => e / length), span.findIndex((e) => e !== 0)];
  const place = (exponents: Exponents): number => (exponents[x] - origin[x]) / step[x];
  const isOnSegment = (exponents: Exponents): boolean =>
    Number.isInteger(place(exponents)) && exponents.every((e, v) => e === origin[v] + place(exponents) * step[v]);
  if (!f.every(({ exponents }) => isOnSegment(exponents))) return undefined;
  return {
    simpler: mapMonomials(f, (exponents) => exponents.map((_, v) => (v === x ? place(exponents) : 0))),
    back: (g) => withoutMonomial(mapMonomials(g, (exponents) => step.map((e) => e * exponents[x] || 0))),
  };
}

/** A homogeneous polynomial, with 1 for its last variable. Both ways keep the lexicographic order. */
function dehomogenized<C>(f: Terms<C>): Simplified<C> | undefined {
  const degree = totalDegree(f[0].exponents);
  if (f.some(({ exponents }) => totalDegree(exponents) !== degree)) return undefined;
  const last = partialDegrees(f).findLastIndex((e) => e > 0);
  return {
    simpler: mapMonomials(f, (exponents) => exponents.with(last, 0)),
    back(g) {
      const most = g.reduce((d, { exponents }) => Math.max(d, totalDegree(exponents)), 0);
      return mapMonomials(g, (exponents) => exponents.with(last, most - totalDegree(exponents)));
    },
  };
}

/** A polynomial with the same factors in fewer variables, if the exponents show one. No variable may divide `f`. */
export const inFewerVariables = <C>(f: Terms<C>): Simplified<C> | undefined =>
  variablesIn(f).length > 1 ? (alongSegment(f) ?? dehomogenized(f)) : undefined;

/**
 * Gao's criterion (2001). Where only one term holds some variable, the Newton polytope is a pyramid. If the edges from
 * its apex have no common divisor, it is no sum of smaller ones, and `f` is irreducible. No variable may divide `f`.
 */
export function isIndecomposablePyramid(f: Terms<unknown>): boolean {
  return variablesIn(f).some((v) => {
    const apex = f.findIndex(({ exponents }) => exponents[v] > 0);
    if (f.some(({ exponents }, i) => i > apex && exponents[v] > 0)) return false;
    // The first and the last terms of the base are vertices.
    const vertices = [f[apex === 0 ? 1 : 0], f.at(apex === f.length - 1 ? -2 : -1)!];
    return (
      vertices.flatMap(({ exponents }) => exponents.map((e, w) => e - f[apex].exponents[w])).reduce(gcdOf, 0) === 1
    );
  });
}
