import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { coordinateOrbits } from '../symmetry/coordinates.ts';
import type { SolutionOrbits, SymmetricSystem } from '../system.ts';
import { zeroSet } from '../zeros/zero-set.ts';
import { gatherOrbits } from './gathering.ts';

/** Solves in the unknowns themselves, and only then gathers the solutions into orbits. */
export function directRoute(system: SymmetricSystem, control?: PolynomialControl): SolutionOrbits {
  const zeros = zeroSet(system, control);
  // Every coordinate of a solution is one of these variables at some point of its orbit.
  const denominators = coordinateOrbits(system).map(({ positions }) => zeros.denominator([positions[0]]));
  const components = zeros.components.map((points) => ({ points, denominators }));
  return { dimension: zeros.dimension, families: gatherOrbits(system, components, control) };
}
