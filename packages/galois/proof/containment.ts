import { checkpoint } from '../../../foundation/control.ts';
import type { MaximalSubgroup } from '../../groups/maximal-subgroup.ts';
import type { Context } from '../context.ts';
import type { NumberedRoots } from '../numerical/numbered-roots.ts';
import type { TschirnhausSearch } from '../tschirnhaus.ts';
import { testResolventFactor } from './resolvent-factor.ts';
import { orbitSumValues, testSimpleRoot } from './simple-root.ts';
import type { ContainmentVerdict } from './verdict.ts';

/** The binary places at which values are first compared. It sets how often a second look is needed, not the outcome. */
export const FIRST_LOOK = 40;
/** Roots that agree to more places than this would cost several useless transformations, each larger than the last. */
const CLOSE_BITS = 128;

/**
 * The first answer that `attempt` gives on images of the roots, compared to `bits` places or more. Values that cannot be
 * told apart are either equal, which a Tschirnhaus transformation cures, or close, which precision does; each new try
 * has both. The answer comes with the images that served, which are likely to serve the next step too.
 */
export function untilSeparated<T>(
  roots: NumberedRoots,
  search: TschirnhausSearch,
  bits: number,
  attempt: (images: NumberedRoots, bits: number) => T | undefined,
): { answer: T; images: NumberedRoots } {
  // Sums over close roots can agree to the second order in their distance.
  if (-roots.logGap > CLOSE_BITS) bits += Math.ceil(-2 * roots.logGap);
  return search.find((transformations) => {
    const images = roots.mapped(transformations);
    const answer = attempt(images, bits);
    bits += bits >> 1;
    return answer === undefined ? undefined : { answer, images };
  });
}

/** Decides whether the Galois group lies in a conjugate of H. */
export function testContainment(
  H: MaximalSubgroup,
  roots: NumberedRoots,
  search: TschirnhausSearch,
  context: Context,
): { answer: ContainmentVerdict; images: NumberedRoots } {
  return untilSeparated(roots, search, FIRST_LOOK, (images, bits) => {
    checkpoint(context.control, 'testing a subgroup');
    const { setSearch } = H;
    return setSearch
      ? testResolventFactor(H, setSearch, images, bits, context)
      : testSimpleRoot(orbitSumValues(H.orbitSum, images, bits), bits);
  });
}
