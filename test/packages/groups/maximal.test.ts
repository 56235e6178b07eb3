import { expect, test } from 'vitest';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { alternatingGroup } from '../../../domains/groups/symmetric-groups.ts';
import { maximalSubgroups } from '../../../packages/groups/maximal/maximal-subgroups.ts';
import { groupNamed } from '../../../packages/groups/names/group-named.ts';
import { maximalShapes, sampleOf } from './algorithm-checks.ts';

test.each(sampleOf('algorithm-sample').filter(({ degree }) => degree <= 24))(
  'the maximal subgroups of group %# are those of GAP',
  ({ G, degree, maximal }) => {
    expect(maximalShapes(PermutationGroup.parse(G, degree))).toEqual(maximal.sort());
  },
);

test('the trivial group has no maximal subgroup', () => {
  expect(maximalSubgroups(new PermutationGroup(3, []))).toEqual([]);
});

test('a simple factor past the tables is named', () => {
  expect(() => maximalSubgroups(groupNamed('PSL(2,101)'))).toThrow(
    expect.objectContaining({ code: 'unsupported', message: expect.stringContaining('PSL(2,101)') }),
  );
  expect(() => maximalSubgroups(alternatingGroup(101))).toThrow('composition factor A101');
});

test('too many classes are refused', () => {
  const G = PermutationGroup.parse(['(1,2)', '(3,4)', '(5,6)']);
  expect(maximalSubgroups(G, { limits: { groupOrder: 7 } })).toHaveLength(7);
  expect(() => maximalSubgroups(G, { limits: { groupOrder: 6 } })).toThrow('classes of maximal subgroups');
});
