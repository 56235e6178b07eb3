import { difference, log2Modulus } from '../../../domains/complex/fixed-point.ts';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { compose, identity, type Permutation } from '../../../domains/groups/permutation.ts';
import { orderOfLevels } from '../../groups/layers/layer.ts';
import { descend } from '../descent.ts';
import { IrreducibleFactor } from '../irreducible-factor.ts';
import { FIRST_LOOK } from '../proof/containment.ts';
import { abridged, note, polynomialText } from '../wording.ts';
import { isSeparated, members, resolventOfSets } from './family-resolvents.ts';
import type { DescentState } from './state.ts';

/** The elements of G that permute some points, which it keeps, as those of U permute their places. G must induce all of U. */
function preimage(G: PermutationGroup, points: readonly number[], U: PermutationGroup): PermutationGroup {
  const { levels } = G.chainFrom(points);
  const lift = (u: Permutation): Permutation =>
    points.reduce((g, _, k) => compose(g, levels[k].transversal[g.indexOf(points[u[k]])]), identity(G.degree));
  const kernel = levels.slice(points.length);
  return new PermutationGroup(
    G.degree,
    [...U.generators.map(lift), ...kernel[0].generators],
    U.order * orderOfLevels(kernel),
  );
}

/**
 * Makes the group exact on an orbit of derived points, whose number the table covers. They are the conjugates of a
 * generator of a subfield, and the table's descent finds its group far sooner than resolvents would.
 */
export function settleSubfield(state: DescentState, points: readonly number[]): void {
  const { family, polynomial, roots } = resolventOfSets(
    state,
    points.map((point) => [point]),
  );
  const subfield = new IrreducibleFactor(polynomial, state.context.control);
  const { named, order, steps } = descend(subfield, state.context);

  // Both lists hold the same numbers, so once they are seen to be apart, each is nearest to itself.
  let bits = FIRST_LOOK;
  while (!isSeparated(state, family, roots, bits)) bits *= 2;
  const own = state.evaluate(members(family), roots, bits + 4);
  const unshifted = subfield.modelRoots.renumbered(order).mapped([[subfield.model.shift, 1n]]);
  const places = unshifted.at(bits + 4).map((z) => own.findIndex((w) => log2Modulus(difference(z, w)) < 3));

  const text = abridged(polynomialText(polynomial));
  state.steps.push(
    note(
      'subfield',
      `A system of ${points.length} blocks belongs to the subfield of ${text}. Its own group comes first, on its own roots.`,
    ),
  );
  state.steps.push(...steps(0));
  const H = preimage(state.group, points, named.group.conjugate(places));
  if (H.order < state.group.order) state.enter(H, 'subfield', `it acts on those blocks as ${named.label}.`);
}
