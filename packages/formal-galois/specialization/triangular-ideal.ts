// Relative resolvents from the triangular ideal whose zeros are the images of the roots under L, as Lehobey proposes
// in section 4.8. The trace of an element is the sum of its conjugates under L, so traces specialize every invariant.
import { compose, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import { moveForm } from '../../groups/linear-forms.ts';
import { component, indicator, linearOperator, polynomialOf, towerResolvent } from './components.ts';
import { type AtPlace, oncePerPlace, type Places } from './places.ts';
import { type RelativeInvariant, resolventBits, type Specialization } from './specialization.ts';
import type { Operator, Tower } from './tower.ts';

function multiplierOf<C>(
  tower: Tower<C>,
  variables: Permutation,
  { invariant, transformation }: RelativeInvariant,
): Operator<C> {
  const terms = invariant.terms.map((forms) =>
    forms.reduce(
      (value, form) => linearOperator(tower, moveForm(variables, form), transformation)(value),
      tower.ring.one,
    ),
  );
  return tower.multiplier(tower.ring.sum(terms));
}

/** Specializes the invariants of L, given its tower at each place. Point i of L is the tower's `variables[i]`. */
export function byTriangularIdeal<C>(
  places: Places<C>,
  towerAt: AtPlace<C, Tower<unknown>>,
  variables: Permutation,
): Specialization<C> {
  return {
    resolvent: (theta) =>
      places.recover(resolventBits(theta, places.rootBits), (place) => {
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
