import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { DistributedMultivariatePolynomial } from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { byNames } from '../../groebner/block-orders.ts';
import { coordinateInvariants, orbitSums } from '../families/separating-invariants.ts';
import { formsOf } from '../symmetry/coordinates.ts';
import { elementaryIn } from '../symmetry/invariant-equations.ts';
import { reflectionOvergroup } from '../symmetry/overgroups.ts';
import type { SymmetricSystem } from '../system.ts';
import { valueAt } from './decomposition.ts';
import { type OrbitModel, orbitOfValues } from './orbit-model.ts';

/**
 * The equations as they are, under any group. Where there are `families`, the symmetric functions of the coordinates
 * join them as further variables, so that the free variables are invariants.
 */
export function inUnknowns<C>(
  system: SymmetricSystem<C>,
  families: boolean,
  control?: PolynomialControl,
): OrbitModel<C> {
  const { ring: R, group } = system;
  if (!reflectionOvergroup(group, control)) group.checkNonModular('telling orbits apart under these matrices');
  const [unknowns, parameters] = [
    R.variables.names.slice(0, group.dimension),
    R.variables.names.slice(group.dimension),
  ];
  const coordinates = coordinateInvariants(system);
  const symmetric = coordinates.flatMap(({ names, values }) =>
    elementaryIn(system, values, control).map((polynomial, k) => ({ name: names[k], polynomial })),
  );
  const added = families ? symmetric.filter(({ name }) => !unknowns.includes(name)) : [];
  const names = [...unknowns, ...added.map(({ name }) => name), ...parameters];
  const ring = DistributedMultivariatePolynomial(R.base, names, 'degrevlex');
  const into = byNames(R, ring);
  const graph = added.map(({ name, polynomial }) => ring.sub(ring.variable(name), into(polynomial)));
  const forms = formsOf(system);
  return {
    ring,
    equations: [...system.equations.map(into), ...graph],
    parameters,
    eligible: added.length === 0 ? unknowns.toReversed() : symmetric.map(({ name }) => name),
    generators: names,
    hasFamilies: families,
    coordinates,
    symmetricValues: (F, point) => symmetric.map(({ polynomial }) => valueAt(F, point, R, polynomial)),
    orbitOf(F, point) {
      const values = forms.map((form) => valueAt(F, point, R, form));
      const size = orbitOfValues(group, values, point.field.equals).length;
      return { size, zeros: size };
    },
    solutions: ({ coordinates: x }, embedding) => [unknowns.map((name) => embedding.image(x.get(name)))],
    *arrangements() {
      for (let degree = 1; ; degree++) yield* orbitSums(system, degree, control);
    },
  };
}
