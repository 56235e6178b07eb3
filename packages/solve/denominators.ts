import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import { groebnerBasis } from '../groebner/groebner-basis.ts';
import { saturation } from '../groebner/saturation.ts';
import { findSymmetries } from './symmetry/detect.ts';
import type { Polynomial, PolynomialSystem } from './system.ts';

/**
 * Equations whose solutions are those of a system at which `denominator` is not zero, or in positive dimension the
 * closure of those. New equations hide the symmetries of the given ones, so these come back with them.
 */
export function awayFrom<C>(
  { ring, equations }: PolynomialSystem<C>,
  denominator: Polynomial<C>,
  control?: PolynomialControl,
  unknowns: number = ring.variables.names.length,
): { equations: readonly Polynomial<C>[]; group?: LinearGroup<C> } {
  const given = equations.filter((p) => !ring.isZero(p));
  const saturated = saturation(ring, given, denominator, control);
  const basis = groebnerBasis(ring, given, control);
  if (basis.length === saturated.length && basis.every((p, i) => ring.equals(p, saturated[i]))) return { equations };
  // A power of higher degree than every equation can be sent only to itself.
  const degree = given.reduce((most, p) => Math.max(most, ring.totalDegree(p)), 0);
  const marked = ring.pow(denominator, Math.floor(degree / ring.totalDegree(denominator)) + 1);
  return { equations: saturated, group: findSymmetries({ ring, equations: [...given, marked] }, control, unknowns) };
}
