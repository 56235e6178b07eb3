// Relative resolvents from the triangular ideal whose zeros are the images of the roots under L, as Lehobey proposes
// in section 4.8. The trace of an element is the sum of its conjugates under L, so traces specialise every invariant.
import { compose, invert, type Permutation } from '../../../../domains/groups/permutation.ts';
import { moveForm } from '../../../groups/linear-forms.ts';
import { component, indicator, linearOperator, polynomialOf, towerResolvent } from './components.ts';
import { type AtPlace, oncePerPlace, type Places } from './places.ts';
import { type RelativeInvariant, relativeResolventBits, type ResolventOracle } from './resolvent-oracle.ts';
import type { Operator, Tower } from './tower.ts';

/** The multiplication by an invariant: form by form, unless its powers take more of those than its matrix would. */
function multiplierOf<C>(tower: Tower<C>, variables: Permutation, theta: RelativeInvariant): Operator<C> {
  const { invariant, transformation, cosets } = theta;
  const terms = invariant.terms.map((forms) =>
    forms.map((form) => linearOperator(tower, moveForm(variables, form), transformation)),
  );
  const byForms: Operator<C> = (a) =>
    tower.ring.sum(terms.map((factors) => factors.reduce((value, times) => times(value), a)));
  const steps = invariant.terms.flat(2).filter((c) => c !== 0).length * (transformation.length - 1);
  return 4 * steps * (cosets.length - 1) < tower.dimension ? byForms : tower.multiplier(byForms(tower.ring.one));
}

/** Specialises the invariants of L, given its tower at each place. Point i of L is the tower's `variables[i]`. */
export function byTriangularIdeal<C>(
  places: Places<C>,
  towerAt: AtPlace<C, Tower<unknown>>,
  variables: Permutation,
): ResolventOracle<C> {
  return {
    resolvent: (theta) =>
      places.recover(relativeResolventBits(theta, places.rootBits), (place) => {
        const tower = towerAt(place);
        return tower && towerResolvent(tower, multiplierOf(tower, variables, theta), theta.cosets.length);
      }),
    restricted(inclusion) {
      const { subgroup, resolvent, root } = inclusion;
      const degrees = subgroup.group.chainFrom(invert(variables)).levels.map(({ orbit }) => orbit.length);
      const smaller = oncePerPlace<C, Tower<unknown>>((place) => {
        const { field: F, image } = place;
        const tower = towerAt(place);
        const marks = indicator(F, resolvent.map(image), [F.neg(image(root)), F.one]);
        if (!tower || !marks) return undefined;
        const idempotent = polynomialOf(tower, marks, multiplierOf(tower, variables, inclusion))(tower.ring.one);
        return component(tower, idempotent, degrees);
      });
      return byTriangularIdeal(places, smaller, compose(variables, subgroup.embedding));
    },
  };
}
