import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { coordinateOrbits } from '../symmetry/coordinates.ts';
import type { ConjugateOrbits, SolutionOrbits, SymmetricSystem } from '../system.ts';
import { leadOf } from '../zeros/parametrized-zeros.ts';
import { zeroSet, type ZeroSet } from '../zeros/zero-set.ts';
import { gatherOrbits } from './gathering.ts';

/** With no symmetry, each component is a family. */
function singleFamilies(zeros: ZeroSet): ConjugateOrbits[] {
  return zeros.components.map((points, c) => {
    const parametrizations = zeros.byVariables(c);
    const denominators = parametrizations?.map(leadOf) ?? points[0].map((_, v) => zeros.denominator([v], c));
    return { orbits: points.map((point) => [point]), denominators, parametrizations };
  });
}

/** Solves in the unknowns themselves, and only then gathers the solutions into orbits. */
export function directRoute(system: SymmetricSystem, control?: PolynomialControl): SolutionOrbits {
  const zeros = zeroSet(system, control);
  if (system.group.order === 1n) return { dimension: zeros.dimension, families: singleFamilies(zeros) };
  // Any variable stands for its orbit of coordinates, and the last is the cheapest.
  const lastOf = (positions: readonly number[]): number => positions.findLast((v) => v < system.group.dimension)!;
  const denominators = coordinateOrbits(system).map(({ positions }) => zeros.denominator([lastOf(positions)]));
  const components = zeros.components.map((points) => ({ points, denominators }));
  return { dimension: zeros.dimension, families: gatherOrbits(system, components, control) };
}
