// Relative resolvents from the triangular ideal whose zeros are the images of the roots under L, as Lehobey proposes
// in section 4.8. The trace of an element is the sum of its conjugates under L, so traces specialise every invariant.
import { compose, invert, type Permutation } from '../../../../domains/groups/permutation.ts';
import type { DenseTriangularQuotient, Operator } from '../../../../domains/triangular/dense-quotient.ts';
import { moveForm } from '../../../groups/linear-forms.ts';
import { componentOfFactor, linearOperator, operatorResolvent } from '../../../triangular/components.ts';
import { type AtPlace, oncePerPlace, type Places } from './places.ts';
import { type RelativeInvariant, relativeResolventBits, type ResolventOracle } from './resolvent-oracle.ts';

/** Multiplying by one variable costs about as much as this many rows of a matrix. */
const ROWS_PER_STEP = 4;

/** The multiplication by an invariant: form by form, unless its powers take more of those than its matrix would. */
function multiplierOf<C>(A: DenseTriangularQuotient<C>, variables: Permutation, theta: RelativeInvariant): Operator<C> {
  const { invariant, transformation, cosets } = theta;
  const terms = invariant.terms.map((forms) =>
    forms.map((form) => linearOperator(A, moveForm(variables, form), transformation)),
  );
  const byForms: Operator<C> = (a) => A.sum(terms.map((factors) => factors.reduce((value, times) => times(value), a)));
  const steps = invariant.terms.flat(2).filter((c) => c !== 0).length * (transformation.length - 1);
  return ROWS_PER_STEP * steps * (cosets.length - 1) < A.dimension ? byForms : A.multiplier(byForms(A.one));
}

/** Specialises the invariants of L, given its quotient at each place. Point i of L is the variable `variables[i]`. */
export function byTriangularIdeal<C>(
  places: Places<C>,
  quotientAt: AtPlace<C, DenseTriangularQuotient<unknown>>,
  variables: Permutation,
): ResolventOracle<C> {
  return {
    resolvent: (theta) =>
      places.recover(relativeResolventBits(theta, places.rootBits), (place) => {
        const A = quotientAt(place);
        return A && operatorResolvent(A, multiplierOf(A, variables, theta), theta.cosets.length);
      }),
    restricted(inclusion) {
      const { subgroup, resolvent, root } = inclusion;
      const degrees = subgroup.group.chainFrom(invert(variables)).levels.map(({ orbit }) => orbit.length);
      const smaller = oncePerPlace<C, DenseTriangularQuotient<unknown>>((place) => {
        const { field: F, image } = place;
        const A = quotientAt(place);
        const images = { resolvent: resolvent.map(image), factor: [F.neg(image(root)), F.one] };
        return A && componentOfFactor(A, multiplierOf(A, variables, inclusion), images, degrees);
      });
      return byTriangularIdeal(places, smaller, compose(variables, subgroup.embedding));
    },
  };
}
