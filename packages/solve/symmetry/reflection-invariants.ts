import type { Term } from '../../../categories/polynomials/monomials.ts';
import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';
import { SymmetricPolynomials } from '../../../domains/symmetric/symmetric-polynomials.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { HironakaDecomposition } from '../../invariants/hironaka.ts';
import { invariantRing } from '../../invariants/invariant-ring.ts';
import { SymmetricBases } from '../../symmetric/symmetric-bases.ts';
import type { Polynomial, SymmetricSystem } from '../system.ts';
import { coordinateOrbits } from './coordinates.ts';
import { elementaryIn } from './invariant-equations.ts';

/** The invariants of a reflection group, which are polynomials in n of them (Chevalley). */
export interface ReflectionInvariants<C = Rational> {
  readonly generators: readonly Polynomial<C>[];
  /** The terms of an invariant in the generators. */
  express(invariant: Polynomial<C>): Polynomial<C>;
}

function byLinearAlgebra<C>({ ring, group }: SymmetricSystem<C>, control?: PolynomialControl): ReflectionInvariants<C> {
  const invariants = invariantRing(ring, group, control);
  if (invariants.secondary.length > 1) {
    throw new UnsupportedError(
      'a primitive element needs a reflection group around the group, and none is known; the method hironaka needs none',
    );
  }
  const decomposition = new HironakaDecomposition(invariants, control);
  return { generators: invariants.primary, express: (p) => decomposition.rewrite(p) };
}

/**
 * For a product of symmetric and hyperoctahedral groups: the symmetric polynomials in each set of variables, or in
 * their squares. In what `express` gives, the parameters follow them.
 */
export function symmetricInvariants<C>(
  system: SymmetricSystem<C>,
  control?: PolynomialControl,
): ReflectionInvariants<C> | undefined {
  const { ring, group } = system;
  const orbits = coordinateOrbits(system);
  const isPowerOfVariable = (p: Polynomial<C>): boolean =>
    ring.variablesOf(p).length === 1 && ring.base.isOne(p[0].coefficient);
  if (!orbits.every(({ values }) => values.every(isPowerOfVariable))) return undefined;
  const parameters = ring.variables.names
    .slice(group.dimension)
    .map((name) => ({ values: [ring.variable(name)], power: 1 }));
  const sets = [...orbits, ...parameters];
  const S = SymmetricPolynomials(
    group.field,
    sets.map(({ values }) => values.length),
  );
  const bases = new SymmetricBases(S, control);
  const places = sets.flatMap(({ values, power }) => values.map((p) => ({ v: ring.mainVariable(p)!, power })));
  const inSets = (term: Term<C>): Term<C> => ({
    ...term,
    exponents: places.map(({ v, power }) => term.exponents[v] / power),
  });
  return {
    generators: orbits.flatMap(({ values }) => elementaryIn(system, values, control)),
    express: (p) => bases.toElementary(S.fromExpanded(p.map(inSets))),
  };
}

/** For a group that is its own reflection overgroup, or else for any reflection group. */
export function reflectionInvariants(system: SymmetricSystem, control?: PolynomialControl): ReflectionInvariants {
  return symmetricInvariants(system, control) ?? byLinearAlgebra(system, control);
}
