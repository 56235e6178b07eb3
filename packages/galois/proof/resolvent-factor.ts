import { isIdentity, type Permutation } from '../../../domains/groups/permutation.ts';
import { checkpoint } from '../../../foundation/control.ts';
import type { MaximalSubgroup } from '../../groups/maximal-subgroup.ts';
import type { SetQuery, SetSearch } from '../../groups/set-search.ts';
import type { Context } from '../context.ts';
import type { NumberedRoots } from '../numerical/numbered-roots.ts';
import { SetResolvent } from './set-resolvent.ts';
import type { ContainmentVerdict } from './verdict.ts';

/** Nodes of the search that cost about as much as factoring a set resolvent. */
const NODE_BUDGET = 8e6;
/** Listing one element of a subgroup costs about as much as searching this many cosets. */
const ELEMENT_COST = 50n;
/** More near misses than this mean that the weights are degenerate, and a transformation is due. */
const NEAR_MISSES = 8;

/**
 * The test for a subgroup of large index, which keeps a family Ω of sets (Geissler and Klüners; Colin, chapter 9).
 * A backtrack search runs through the cosets whose family σΩ is kept by complex conjugation and has weights that add
 * up to an integer. No coset that holds the Galois group fails those two, and each that passes is proven or refuted.
 * Where the search would be too long, the set resolvent is factored, and its factors lead straight to σ.
 * Undefined when values collide.
 */
export function testResolventFactor(
  H: MaximalSubgroup,
  search: SetSearch,
  roots: NumberedRoots,
  bits: number,
  { control, factorize }: Context,
): ContainmentVerdict | undefined {
  const resolvent = new SetResolvent(H.orbitSum, roots, bits, control);
  if (!resolvent.isSquareFree) return undefined;
  const weights = resolvent.weights(bits);
  const slack = 2 * H.orbitSum.terms.length;
  let verdict: ContainmentVerdict | undefined = { by: 'no factor' };
  let misses = 0;
  const accept = (sigma: Permutation): boolean => {
    const precision = resolvent.proveStable(search.image(sigma));
    if (precision !== undefined) verdict = { by: 'resolvent factor', sigma: sigma.slice(), bits: precision };
    else misses++;
    if (misses > NEAR_MISSES) verdict = undefined;
    return verdict?.by !== 'no factor';
  };

  let tooLong = H.index > NODE_BUDGET && isIdentity(roots.conjugation);
  const interrupt = (nodes: number): boolean => {
    checkpoint(control, 'searching the cosets', nodes);
    tooLong = H.index > NODE_BUDGET && nodes > NODE_BUDGET;
    return tooLong;
  };
  for (const restriction of shortCosets(H, roots.conjugation, resolvent.conjugation)) {
    if (tooLong) break;
    const found = search.find({ ...restriction, weights, slack, accept, interrupt });
    if (found) break;
  }
  if (tooLong) search.find({ colours: resolvent.orbitColours(factorize), accept });
  return verdict;
}

/** Searches that together meet each coset σH for which σHσ⁻¹ holds complex conjugation, c on points and on sets. */
function shortCosets({ group, index }: MaximalSubgroup, c: Permutation, onSets: Permutation): Partial<SetQuery>[] {
  if (isIdentity(c)) return [{}];
  // The search places the lowest points first, and those are the non-real roots, so these colours prune early.
  if (group.order * ELEMENT_COST > index) return [{ colours: onSets.map((j, i) => Math.min(i, j)) }];
  // In a small subgroup, naming the element σ⁻¹cσ prunes far sooner than the sets do.
  const fixed = (a: Permutation): number => a.filter((image, i) => image === i).length;
  const involutions = group.elements().filter((h) => h.every((image, i) => h[image] === i) && fixed(h) === fixed(c));
  return involutions.map((h) => ({ carrying: [h, c] }));
}
