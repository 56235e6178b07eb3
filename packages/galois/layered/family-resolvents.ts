import type { Dense } from '../../../categories/rings/capabilities.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { binomial } from '../../../domains/numbers/integer-arithmetic.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { type PermutedFamily, setFamily, sumFamily } from '../../groups/layers/families.ts';
import type { ApproximateRoots, Conjugates, Invariants } from '../roots/approximate-roots.ts';
import type { DescentState } from './state.ts';

/** The values of a family, at images of the roots where those are distinct, and the polynomial that has them as roots. */
export interface FamilyResolvent<C> {
  readonly family: PermutedFamily;
  readonly values: Conjugates<C>;
  readonly polynomial: Dense<C>;
}

/** The members of a family, as invariants. */
export function membersOf(family: PermutedFamily): Invariants {
  return {
    size: family.size,
    areAlike: false,
    permute: family.permute,
    members:
      (chosen = identity(family.size)) =>
      (R, at) =>
        chosen.map(family.values(R, at)),
  };
}

/** The first of some families of one size whose values are distinct, with the images of the roots at which they are. */
function separated<C>(
  state: DescentState<C>,
  families: readonly PermutedFamily[],
): { family: PermutedFamily; values: Conjugates<C>; roots: ApproximateRoots<C> } {
  checkLimit(
    'factorDegree',
    families[0].size,
    'the degree of a resolvent to be factored',
    state.context.control?.limits,
  );
  return state.untilSeparated((roots, bits) => {
    for (const family of families) {
      const values = state.conjugates(roots, membersOf(family));
      if (values.areDistinct(bits)) return { family, values, roots };
    }
    return undefined;
  });
}

/** The resolvent of a family that the present group permutes. */
export function familyResolvent<C>(state: DescentState<C>, family: PermutedFamily): FamilyResolvent<C> {
  const { values } = separated(state, [family]);
  return { family, values, polynomial: values.polynomial() };
}

/** The resolvent of some sets of one size: of their sums if those are distinct, since that is the smallest. */
export function resolventOfSets<C>(state: DescentState<C>, sets: readonly (readonly number[])[]): FamilyResolvent<C> {
  const sums = sumFamily(sets);
  const { family, values, roots } = separated(state, [sums, setFamily(sets)]);
  const [points, k] = [[...new Set(sets.flat())], sets[0].length];
  const { absoluteResolvent } = state.context.ground;
  if (!absoluteResolvent || k === 1 || binomial(points.length, k) > sets.length)
    return { family, values, polynomial: values.polynomial() };

  // All the sets of k points have an absolute resolvent, which exact arithmetic gives ten times as fast.
  const singles = (family === sums ? sumFamily : setFamily)(points.map((point) => [point]));
  const monomials =
    family === sums ? identity(k).map((i) => identity(k).map((j) => Number(i === j))) : [identity(k).map(() => 1)];
  const invariant = monomials.map((exponents) => ({ coefficient: 1n, exponents }));
  return {
    family,
    values,
    polynomial: absoluteResolvent(state.conjugates(roots, membersOf(singles)).polynomial(), invariant),
  };
}

/** The resolvent of some points. */
export function resolventOfPoints<C>(state: DescentState<C>, points: readonly number[]): FamilyResolvent<C> {
  return familyResolvent(state, sumFamily(points.map((point) => [point])));
}
