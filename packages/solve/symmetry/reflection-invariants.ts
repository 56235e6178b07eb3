import type { Term } from '../../../categories/polynomials/monomials.ts';
import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { SymmetricPolynomials } from '../../../domains/symmetric/symmetric-polynomials.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { HironakaDecomposition } from '../../invariants/hironaka.ts';
import { invariantRing } from '../../invariants/invariant-ring.ts';
import { SymmetricBases } from '../../symmetric/symmetric-bases.ts';
import type { Polynomial, SymmetricSystem } from '../system.ts';
import { coordinateOrbits } from './coordinates.ts';
import { elementaryIn } from './invariant-equations.ts';

/** The invariants of a reflection group, which are polynomials in n of them (Chevalley). */
export interface ReflectionInvariants {
  readonly generators: readonly Polynomial[];
  /** The terms of an invariant in the generators. */
  express(invariant: Polynomial): Polynomial;
}

function byLinearAlgebra({ ring, group }: SymmetricSystem, control?: PolynomialControl): ReflectionInvariants {
  const invariants = invariantRing(ring, group, control);
  if (invariants.secondary.length > 1) {
    throw new UnsupportedError(
      'a primitive element needs a reflection group around the group, and none is known; the method hironaka needs none',
    );
  }
  const decomposition = new HironakaDecomposition(invariants, control);
  return { generators: invariants.primary, express: (p) => decomposition.rewrite(p) };
}

/** For a group that is its own reflection overgroup, or else for any reflection group. */
export function reflectionInvariants(system: SymmetricSystem, control?: PolynomialControl): ReflectionInvariants {
  const { ring } = system;
  const orbits = coordinateOrbits(system);
  const isPowerOfVariable = (p: Polynomial): boolean =>
    ring.variablesOf(p).length === 1 && Rational.isOne(p[0].coefficient);
  if (!orbits.every(({ values }) => values.every(isPowerOfVariable))) return byLinearAlgebra(system, control);
  // The invariants are the symmetric polynomials in each set of variables, or of their squares.
  const sizes = orbits.map(({ values }) => values.length);
  const S = SymmetricPolynomials(Rational, sizes);
  const bases = new SymmetricBases(S, control);
  const places = orbits.flatMap(({ values, power }) => values.map((p) => ({ v: ring.mainVariable(p)!, power })));
  const inSets = (term: Term<Rational>): Term<Rational> => ({
    ...term,
    exponents: places.map(({ v, power }) => term.exponents[v] / power),
  });
  return {
    generators: orbits.flatMap(({ values }) => elementaryIn(system, values, control)),
    express: (p) => bases.toElementary(S.fromExpanded(p.map(inSets))),
  };
}
