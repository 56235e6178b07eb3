import { checkpoint } from '../../../foundation/control.ts';
import type { MaximalSubgroup } from '../../groups/maximal-subgroup.ts';
import type { Context } from '../context.ts';
import type { NumberedRoots } from '../numerical/numbered-roots.ts';
import { testResolventFactor } from './resolvent-factor.ts';
import { testSimpleRoot } from './simple-root.ts';
import type { Verdict } from './verdict.ts';

/** The binary places at which values are first compared. It sets how often a second look is needed, not the outcome. */
const FIRST_LOOK = 40;

/**
 * Decides whether the Galois group lies in a conjugate of H. Values that cannot be told apart are either equal, which a
 * Tschirnhaus transformation cures, or close, which precision does; each new try has both. It returns the values that
 * served, since they are likely to serve the next step too.
 */
export function testContainment(
  H: MaximalSubgroup,
  roots: NumberedRoots,
  context: Context,
): { verdict: Verdict; roots: NumberedRoots } {
  for (let bits = FIRST_LOOK; ; bits += bits >> 1) {
    checkpoint(context.control, 'testing a subgroup');
    const search = H.setSearch;
    const verdict = search
      ? testResolventFactor(H, search, roots, bits, context)
      : testSimpleRoot(H.orbitSum, roots, bits);
    if (verdict) return { verdict, roots };
    roots = roots.transformed(context.random);
  }
}
