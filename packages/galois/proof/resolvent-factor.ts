import { cycles, cycleType, isIdentity, type Permutation } from '../../../domains/groups/permutation.ts';
import { checkpoint } from '../../../foundation/control.ts';
import { listKey } from '../../../foundation/list-key.ts';
import type { MaximalSubgroup } from '../../groups/maximal-subgroup.ts';
import type { SetQuery, SetSearch } from '../../groups/set-search.ts';
import type { Context } from '../context.ts';
import type { ApproximateRoots, Conjugates } from '../roots/approximate-roots.ts';
import { termsOf } from './orbit-sum-invariants.ts';
import type { ContainmentVerdict } from './verdict.ts';

/** Nodes of the search that cost about as much as factoring a set resolvent. */
const NODE_BUDGET = 8e6;
/** Listing one element of a subgroup costs about as much as searching this many cosets. */
const ELEMENT_COST = 50n;
/** More near misses than this mean that the weights are degenerate, and a transformation is due. */
const NEAR_MISSES = 8;

/**
 * The test for a subgroup of large index, which keeps a family Ω of sets (Geissler and Klüners; Colin, chapter 9).
 * A backtrack search runs through the cosets whose family σΩ is kept by the known automorphism and has weights that add
 * up to an integer. No coset that holds the Galois group fails those two, and each that passes is proven or refuted.
 * Where the search would be too long, the set resolvent is factored, and its factors lead straight to σ.
 * Undefined when values collide.
 */
export function testResolventFactor<C>(
  H: MaximalSubgroup,
  search: SetSearch,
  roots: ApproximateRoots<C>,
  bits: number,
  context: Context<C>,
): ContainmentVerdict<C> | undefined {
  const sums = roots.conjugates(termsOf(H.orbitSum, 'sum'));
  if (!sums.areDistinct(bits)) return undefined;
  const { words: weights, confirm } = roots.conjugates(termsOf(H.orbitSum, 'product')).fractions(bits);
  const slack = 2 * H.orbitSum.terms.length;
  let verdict: ContainmentVerdict<C> | undefined = { by: 'no factor' };
  let misses = 0;
  const accept = (sigma: Permutation): boolean => {
    const family = search.image(sigma);
    if (confirm && !confirm(family)) return false;
    const precision = sums.proveStable(family);
    if (precision !== undefined) verdict = { by: 'resolvent factor', sigma: sigma.slice(), bits: precision };
    else misses++;
    if (misses > NEAR_MISSES) verdict = undefined;
    return verdict?.by !== 'no factor';
  };

  let tooLong = H.index > NODE_BUDGET && isIdentity(roots.automorphism);
  const interrupt = (nodes: number): boolean => {
    checkpoint(context.control, 'searching the cosets', nodes);
    tooLong = H.index > NODE_BUDGET && nodes > NODE_BUDGET;
    return tooLong;
  };
  for (const restriction of shortCosets(H, roots.automorphism)) {
    if (tooLong) break;
    const found = search.find({ ...restriction, weights, slack, accept, interrupt });
    if (found) break;
  }
  if (tooLong) search.find({ colours: orbitColours(sums, weights.length, context), accept });
  return verdict;
}

/** Searches that together meet each coset σH for which σHσ⁻¹ holds c. */
function shortCosets({ group, index, orbitSum }: MaximalSubgroup, c: Permutation): Partial<SetQuery>[] {
  if (isIdentity(c)) return [{}];
  if (group.order * ELEMENT_COST > index) {
    // The search places the lowest points first, and those are the ones that c moves, so these colours prune early.
    const colours: number[] = [];
    for (const cycle of cycles(orbitSum.orbit.induced(c))) for (const i of cycle) colours[i] = cycle[0];
    return [{ colours }];
  }
  // In a small subgroup, naming the element σ⁻¹cσ prunes far sooner than the sets do.
  const type = listKey(cycleType(c));
  return group.elements().flatMap((h) => (listKey(cycleType(h)) === type ? [{ carrying: [h, c] as const }] : []));
}

/** The orbits of the Galois group on some distinct values, as a colour for each, from the factors of their polynomial. */
function orbitColours<C>(values: Conjugates<C>, count: number, { ground, control }: Context<C>): number[] {
  const factors = ground.factorize(values.polynomial()).toSorted((a, b) => a.length - b.length);
  const colours = Array<number>(count).fill(factors.length - 1);
  let left = [...colours.keys()];
  factors.slice(0, -1).forEach((factor, colour) => {
    checkpoint(control, 'matching factors with sets of roots', colour, factors.length);
    for (const i of values.rootsOf(factor, left)) colours[i] = colour;
    left = left.filter((i) => colours[i] !== colour);
  });
  return colours;
}
