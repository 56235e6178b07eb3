import type { Rational } from '../../../domains/numbers/rational.ts';
import type { Polynomial, SymmetricSystem } from '../system.ts';

/** An orbit of the linear forms to which the group sends the variables. */
export interface CoordinateOrbit<C = Rational> {
  /** Positions among the group's forms. The least is a variable. */
  readonly positions: readonly number[];
  /** 2 if the forms come in opposite pairs, else 1. */
  readonly power: number;
  /** The forms to that power, each once. Their symmetric functions are invariants. */
  readonly values: readonly Polynomial<C>[];
}

/** The linear forms that the group permutes, as polynomials. The variables come first. */
export function formsOf<C>({ ring, group }: SymmetricSystem<C>): Polynomial<C>[] {
  return group.forms.map((form) =>
    ring.fromTerms(form.map((coefficient, v) => ({ coefficient, exponents: ring.exponents.single(v, 1) }))),
  );
}

/** The orbits of those forms, in the order of their least members. */
export function coordinateOrbits<C>(system: SymmetricSystem<C>): CoordinateOrbit<C>[] {
  const { ring, group } = system;
  const forms = formsOf(system);
  return group.permutations.orbits().map((orbit) => {
    const positions = orbit.toSorted((a, b) => a - b);
    const own = positions.map((position) => forms[position]);
    if (!own.slice(1).some((form) => ring.equals(form, ring.neg(own[0])))) return { positions, power: 1, values: own };
    const halves = own.filter((form, i) => !own.slice(0, i).some((other) => ring.equals(form, ring.neg(other))));
    return { positions, power: 2, values: halves.map((form) => ring.mul(form, form)) };
  });
}
