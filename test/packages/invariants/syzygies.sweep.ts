import { expect, test } from 'vitest';
import { readLinearGroup } from '../../../api/invariants/read-group.ts';
import { Rational } from '../../../domains/index.ts';
import { HironakaDecomposition, invariantRing } from '../../../packages/index.ts';
import { ringFor } from './hironaka-check.ts';

test("the syzygies of the hexagon's group, as in Colin's appendix C.2, vanish at a point", () => {
  const group = readLinearGroup(Rational, ['(1,2,3,4,5,6)', '(2,6)(3,5)']);
  const P = ringFor(group);
  const ring = invariantRing(P, group);
  expect([ring.primary.map(P.totalDegree), ring.secondary.length]).toEqual([[1, 2, 2, 2, 3, 6], 12]);
  const point = [3n, -7n, 11n, 101n, 1009n, -5000n].map(Rational.embed);
  const values = [...ring.secondary.slice(1), ...ring.primary].map((p) => P.evaluate(p, point));
  const decomposition = new HironakaDecomposition(ring);
  const syzygies = decomposition.syzygies();
  expect(syzygies.map((s) => decomposition.syzygyRing.evaluate(s, values))).toEqual(Array(66).fill(Rational.zero));
});
