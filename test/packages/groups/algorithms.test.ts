import { describe, expect, test } from 'vitest';
import { describeGroup } from '../../../api/groups/calls.ts';
import { alternatingGroup, PermutationGroup, symmetricGroup, youngSubgroup } from '../../../domains/groups/index.ts';
import { compose, invert } from '../../../domains/groups/permutation.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { DistributedMultivariatePolynomial } from '../../../domains/polynomials/index.ts';
import { seededRandom } from '../../../foundation/random.ts';
import {
  blockSystems,
  cosetPartition,
  derivedSeries,
  factorGroups,
  findConjugator,
  identifyGroup,
  leftCosets,
  onSets,
  Orbit,
  partitionMatrix,
  primitiveInvariant,
  transitiveGroup,
  transitiveGroups,
} from '../../../packages/groups/index.ts';
import { parse } from '../../../packages/parsing/read.ts';

const group = (degree: number, ...generators: string[]) => PermutationGroup.parse(generators, degree);
const standard = (label: string) => transitiveGroup(label).group;

test('orbits and stabilizers: M11 has 66 blocks in its Steiner system', () => {
  const sizes = [4, 5, 6, 7, 8, 9, 10].map((last) => Orbit.of(standard('11T6'), [0, 1, 2, 3, last], onSets));
  expect(sizes.map(({ size }) => size).sort()).toEqual([396, 396, 396, 396, 396, 396, 66]);
  const blocks = sizes.find(({ size }) => size === 66)!;
  expect(blocks.stabilizer().order).toBe(120n);
  expect(onSets.act(blocks.representative(40), blocks.values[0])).toEqual(blocks.values[40]);
  expect(() => Orbit.of(standard('11T6'), [0, 1, 2], onSets, { groupOrder: 100 })).toThrow(/limit/);
});

test('block systems of a regular group are its subgroups', () => {
  expect(blockSystems(standard('8T3'))).toHaveLength(14);
  expect(blockSystems(group(6, '(1,2,3,4,5,6)'))).toEqual([
    [
      [0, 3],
      [1, 4],
      [2, 5],
    ],
    [
      [0, 2, 4],
      [1, 3, 5],
    ],
  ]);
});

test('the derived series of S4', () => {
  expect(derivedSeries(symmetricGroup(4)).map(({ order }) => order)).toEqual([24n, 12n, 4n, 1n]);
});

test('left cosets are distinct and complete', () => {
  const [L, H] = [alternatingGroup(7), standard('7T3')];
  const cosets = leftCosets(L, H);
  expect(cosets).toHaveLength(120);
  expect(
    cosets.every((a, i) => L.contains(a) && cosets.slice(0, i).every((b) => !H.contains(compose(invert(b), a)))),
  ).toBe(true);
  expect(() => leftCosets(H, L)).toThrow(/not a subgroup/);
});

describe('conjugacy in the symmetric group', () => {
  test('tells groups of degree 8 apart, and finds each one again', () => {
    const random = seededRandom();
    const groups = transitiveGroups(8).flatMap((G) => (G.order === 16n || G.order > 190n ? [G.group] : []));
    for (const U of groups) {
      const V = U.conjugate(symmetricGroup(8).random(random));
      expect(groups.filter((W) => findConjugator(W, V))).toEqual([U]);
      expect(U.conjugate(findConjugator(U, V)!).isSubgroupOf(V)).toBe(true);
    }
  });

  test('serves intransitive groups', () => {
    expect(findConjugator(group(4, '(1,2)', '(3,4)'), group(4, '(1,2)(3,4)', '(1,3)(2,4)'))).toBeUndefined();
    expect(findConjugator(youngSubgroup([2, 3, 1]), youngSubgroup([1, 2, 3]))).toBeDefined();
  });
});

test('the partition matrix of degree 4 gives the classical factor patterns', () => {
  const candidates = transitiveGroups(4).map((G) => G.group);
  const matrix = partitionMatrix(symmetricGroup(4), candidates, [
    standard('4T4'),
    standard('4T3'),
    youngSubgroup([2, 2]),
  ]);
  expect(matrix.map((row) => row.map((parts) => parts.join('+')).join(' | '))).toEqual([
    '2 | 1+2 | 2+4',
    '1+1 | 1+1+1 | 2+2+2',
    '2 | 1+2 | 2+4',
    '1+1 | 3 | 6',
    '2 | 3 | 6',
  ]);
  expect(cosetPartition(symmetricGroup(7), standard('7T5'), youngSubgroup([3, 4]))).toEqual([7, 28]);
  const [onPairs] = factorGroups(symmetricGroup(4), symmetricGroup(4), youngSubgroup([2, 2]));
  expect(identifyGroup(onPairs).standard.label).toBe('6T7');
});

test.each([
  [symmetricGroup(5), alternatingGroup(5)],
  [symmetricGroup(5), standard('5T3')],
  [symmetricGroup(5), standard('5T1')],
  [symmetricGroup(4), group(4)],
  [symmetricGroup(5), youngSubgroup([2, 3])],
  [standard('6T13'), group(6, '(1,3,5)')],
  [standard('4T3'), standard('4T3')],
])('a primitive invariant has exactly the stabilizer asked for (%#)', (L, H) => {
  const names = L.elements()[0].map((i) => `x${i + 1}`);
  const P = DistributedMultivariatePolynomial(Integer, names);
  const invariant = primitiveInvariant(L, H);
  const theta = invariant.evaluate(P, names.map(P.variable));
  expect(parse(P, String(invariant))).toEqual(theta);
  const fixing = L.elements().filter((g) => P.equals(P.permute(theta, g), theta));
  expect(new Set(fixing.map(String))).toEqual(new Set(H.elements().map(String)));
});

test('groups are described from a label or from generators', () => {
  expect(describeGroup('8T18').toJSON()).toMatchObject({ order: '32', even: true, solvable: true, primitive: false });
  expect(describeGroup(['(1,2,3,4,5)', '(2,3,5,4)']).label).toBe('5T3');
  expect(describeGroup(['(1,2)'], { degree: 3 }).toJSON()).toMatchObject({ label: null, orbits: [[1, 2], [3]] });
  expect(describeGroup(['(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16)']).blocks).toHaveLength(3);
});
