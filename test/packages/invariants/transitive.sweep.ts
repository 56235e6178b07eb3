import { expect, test } from 'vitest';
import { LinearGroup, Rational } from '../../../domains/index.ts';
import { invariantRing, molienSeries, transitiveGroups } from '../../../packages/index.ts';
import { expectHironaka, ringFor } from './hironaka-check.ts';

/** Those whose Gröbner bases are checked besides all of degree at most 6: towers of two and of three levels. */
const PROVEN_AGAIN = ['7T2', '8T1', '8T3', '8T27', '8T44'];

test.each([2, 3, 4, 5, 6, 7, 8].flatMap((n) => transitiveGroups(n)))('$label', ({ group: G, label }) => {
  const group = LinearGroup.ofPermutations(Rational, G);
  for (const primary of ['low', 'blocks'] as const) {
    const ring = invariantRing(ringFor(group), group, { primary });
    expect(ring.molien).toEqual(molienSeries(group));
    if (G.degree <= 6 || (primary === 'low' && PROVEN_AGAIN.includes(label))) expectHironaka(ring);
  }
});
