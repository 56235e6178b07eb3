// Relative resolvents from the triangular ideal whose zeros are the images of the roots under L, as Lehobey proposes
// in section 4.8. The trace of an element is the sum of its conjugates under L, so traces specialise every invariant.
import { compose, invert, type Permutation } from '../../../../domains/groups/permutation.ts';
import type { DenseTriangularQuotient, Operator, Vector } from '../../../../domains/triangular/dense-quotient.ts';
import { moveForm } from '../../../groups/linear-forms.ts';
import {
  component,
  indicator,
  linearOperator,
  operatorPolynomial,
  operatorResolvent,
} from '../../../triangular/components.ts';
import type { Equation } from '../equation.ts';
import { type AtPlace, oncePerPlace, type WorkingPlace } from './places.ts';
import { recoverResolvent, type RelativeInvariant, type ResolventOracle } from './resolvent-oracle.ts';

/** Multiplying by one variable costs about as much as this many rows of a matrix. */
const ROWS_PER_STEP = 4;

/** The multiplication by an invariant: form by form, unless its powers take more of those than its matrix would. */
function multiplierOf<C>(
  A: DenseTriangularQuotient<unknown>,
  variables: Permutation,
  { invariant, coefficients, transformation, cosets }: RelativeInvariant<C>,
  { image }: WorkingPlace<C>,
): Operator<unknown> {
  const terms = invariant.terms.map((forms) =>
    forms.map((form) => linearOperator(A, moveForm(variables, form), transformation)),
  );
  const weighted = (a: Vector<unknown>, i: number): Vector<unknown> =>
    coefficients ? A.scale(image(coefficients[i]), a) : a;
  const byForms: Operator<unknown> = (a) =>
    A.sum(terms.map((factors, i) => factors.reduce((value, times) => times(value), weighted(a, i))));
  const steps = invariant.terms.flat(2).filter((c) => c !== 0).length * (transformation.length - 1);
  return ROWS_PER_STEP * steps * (cosets.length - 1) < A.dimension ? byForms : A.multiplier(byForms(A.one));
}

/** Specialises the invariants of L, given its quotient at each place. Point i of L is the variable `variables[i]`. */
export function byTriangularIdeal<C>(
  equation: Equation<C>,
  quotientAt: AtPlace<C, DenseTriangularQuotient<unknown>>,
  variables: Permutation,
): ResolventOracle<C> {
  const resolventAt: ResolventOracle<C>['resolventAt'] = (theta) => (place) => {
    const A = quotientAt(place);
    return A && operatorResolvent(A, multiplierOf(A, variables, theta, place), theta.cosets.length);
  };
  return {
    resolventAt,
    resolvent: (theta) => recoverResolvent(equation, theta, resolventAt(theta)),
    restricted({ theta, resolvent, factor, orbit, stabilizer }) {
      const degrees = stabilizer.group.chainFrom(invert(variables)).levels.map(({ orbit }) => orbit.length);
      // The zeros at which every conjugate in the orbit is a root of the factor are a coset of the stabilizer, or none.
      const smaller = oncePerPlace<C, DenseTriangularQuotient<unknown> | false>((place) => {
        const A = quotientAt(place);
        const marks = indicator(place.field, resolvent.map(place.image), factor.map(place.image));
        if (!A || !marks) return undefined;
        const cut = (a: Vector<unknown>, sigma: Permutation): Vector<unknown> =>
          operatorPolynomial(A, marks, multiplierOf(A, compose(variables, sigma), theta, place))(a);
        const idempotent = orbit.reduce(cut, A.one);
        return !A.isZero(idempotent) && component(A, idempotent, degrees);
      });
      if (orbit.length > 1 && !equation.resolventPlaces.ask(smaller)) return undefined;
      return byTriangularIdeal(
        equation,
        (place) => smaller(place) || undefined,
        compose(variables, stabilizer.embedding),
      );
    },
  };
}
