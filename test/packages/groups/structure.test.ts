import { expect, test } from 'vitest';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { alternatingGroup, symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import { maximalSubgroups } from '../../../packages/groups/maximal/maximal-subgroups.ts';
import { groupNamed } from '../../../packages/groups/names/group-named.ts';
import {
  centralizer,
  chiefSeries,
  complements,
  intersection,
  normalizer,
  setStabilizer,
} from '../../../packages/groups/index.ts';
import { primitiveGroups } from '../../../packages/groups/primitive/primitive-groups.ts';
import { checkSample, chiefOrders, maximalShapes, MOST_QUICK_DEGREE } from './algorithm-checks.ts';

checkSample((degree) => degree <= MOST_QUICK_DEGREE);

test.each([
  [25, 28800n, ['2', '2', '2', '3600']],
  [60, 3600n, ['60', '60']],
  [49, 16464n, ['168', '2', '49']],
])('the primitive group of degree %i and order %i has the chief factors %j', (degree, order, factors) => {
  expect(chiefOrders(primitiveGroups(degree).find((P) => P.order === order)!.group)).toEqual(factors);
});

test('the normalizer of a cycle of prime length is the affine group', () => {
  const [S, C] = [symmetricGroup(37), groupNamed('C37')];
  expect([normalizer(S, C).order, centralizer(S, C).order]).toEqual([37n * 36n, 37n]);
});

test('bad arguments are refused', () => {
  const [S4, S5] = [4, 5].map(symmetricGroup);
  const failing = (code: string) => expect.objectContaining({ code });
  for (const call of [intersection, normalizer, centralizer, complements])
    expect(() => call(S4, S5)).toThrow(failing('invalid'));
  expect(() => setStabilizer(S4, [4])).toThrow(failing('invalid'));
  expect(() => complements(S4, S4.stabilizer(0))).toThrow('not a normal subgroup');
  expect(() => complements(S5, alternatingGroup(5))).toThrow(failing('unsupported'));
  const [G, N] = [['(1,2)', '(3,4)', '(5,6)'], ['(1,2)']].map((texts) => PermutationGroup.parse(texts, 6));
  expect(complements(G, N, { limits: { groupOrder: 4 } })).toHaveLength(4);
  expect(() => complements(G, N, { limits: { groupOrder: 3 } })).toThrow(failing('limit'));
});

// GAP does not implement this type. The two classes are those of the isomorphisms from the stabilizer A5 onto A5.
test('A5 wr A6 has twisted complements among its maximal subgroups', () => {
  const indices = maximalShapes(groupNamed('A5 wr A6')).map((shape) => Number(shape.split(':')[0]));
  expect(indices.sort((a, b) => a - b)).toEqual([6, 6, 10, 15, 15, 5 ** 6, 6 ** 6, 10 ** 6, 60 ** 5, 60 ** 6, 60 ** 6]);
});

test('the trivial group has no maximal subgroup', () => {
  expect(maximalSubgroups(new PermutationGroup(3, []))).toEqual([]);
  expect(chiefSeries(new PermutationGroup(3, []))).toHaveLength(1);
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
