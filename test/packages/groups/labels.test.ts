import { describe, expect, test } from 'vitest';
import { alternatingGroup, PermutationGroup, symmetricGroup } from '../../../domains/groups/index.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { transitiveGroups } from '../../../packages/groups/index.ts';
import { Specimen, STAGES } from '../../../packages/groups/labels/fingerprint.ts';
import { countTransitiveGroups, isLabelled, labelledGroup, labelOf } from '../../../packages/groups/labels/label.ts';
import { matchGroups } from '../../../packages/groups/labels/matching.ts';
import { labelTable } from '../../../packages/groups/labels/tables/index.ts';
import { checkLabel, COUNTS, disguised } from './label-checks.ts';

const failing = (code: string) => expect.objectContaining({ code });

/** Groups built in GAP from their definitions, with the labels that it gives them. */
const KNOWN: [string, bigint, string][] = [
  ['16T5', 16n, '(1,2,3,4,5,6,7,8)(9,10,11,12,13,14,15,16) (1,9)(2,10)(3,11)(4,12)(5,13)(6,14)(7,15)(8,16)'],
  ['16T1948', 10321920n, '(1,10,8,12,3,14,15,6,2,9,7,11,4,13,16,5) (1,15,2,16)(3,5,8,4,6,7)(9,10)(11,12)'],
  ['18T857', 279936n, '(1,4,7,10,13,16)(2,5,8,11,14,17)(3,6,9,12,15,18) (1,2,3) (1,2)'],
  ['21T38', 5040n, '(1,7,12,16,19,21,6)(2,8,13,17,20,5,11)(3,9,14,18,4,10,15) (2,7)(3,8)(4,9)(5,10)(6,11)'],
  [
    '24T7817',
    6072n,
    '(3,23,21,19,17,15,13,11,9,7,5)(4,24,22,20,18,16,14,12,10,8,6) (1,2,14)(3,12,16)(4,18,9)(5,20,6)(7,13,11)(8,23,22)(10,24,19)(15,21,17)',
  ],
  [
    '24T24680',
    244823040n,
    '(1,3,2,22,12,7,9,8,21,17,16,6,23,13)(5,19,24,20,10,18,15)(11,14) (1,20,8,19,11,16)(2,23,24,15,3,4)(5,21,12,7,17,6)(9,14,13,10,18,22)',
  ],
  [
    '24T24998',
    458885065605120000n,
    '(1,6,2)(3,7,8,12,4,5)(9,11,10)(13,17,20,16,19,18)(15,24)(21,23,22) (1,23,2,24)(3,17,10,14,8,22,11,15,5,21,9,19,4,18,12,20,7,13,6,16)',
  ],
  [
    '27T1857',
    1594323n,
    '(1,2,3) (1,4,7)(2,5,8)(3,6,9) (1,10,19)(2,11,20)(3,12,21)(4,13,22)(5,14,23)(6,15,24)(7,16,25)(8,17,26)(9,18,27)',
  ],
  [
    '28T502',
    40320n,
    '(1,8,14,19,23,26,28,7)(2,9,15,20,24,27,6,13)(3,10,16,21,25,5,12,18)(4,11,17,22) (2,8)(3,9)(4,10)(5,11)(6,12)(7,13)',
  ],
  [
    '30T14',
    60n,
    '(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30) (2,30)(3,29)(4,28)(5,27)(6,26)(7,25)(8,24)(9,23)(10,22)(11,21)(12,20)(13,19)(14,18)(15,17)',
  ],
  [
    '31T9',
    372000n,
    '(1,2,7,10,25,3,12,9,20,31,18,21,16,24,4,17,11,30,13,29,28,23,5,22)(6,27,8,15,19,26) (3,4,5,6)(8,11,10,9)(12,22)(13,26,15,24)(14,23,16,25)(17,27)(18,31,20,29)(19,28,21,30)',
  ],
];

test.each(KNOWN)('%s, of order %s, has the label that GAP gives it', (label, order, generators) => {
  expect(labelOf(PermutationGroup.parse(generators.split(' '))).label).toBe(label);
  expect(labelledGroup(label).group.order).toBe(order);
});

describe.each(COUNTS)('degree %i', (n, count) => {
  test(`has ${count} groups, and ends with A_n and S_n`, () => {
    expect(countTransitiveGroups(n)).toBe(count);
    expect(labelOf(alternatingGroup(n))).toEqual({ label: `${n}T${count - 1}`, name: `A${n}` });
    expect(labelOf(symmetricGroup(n))).toEqual({ label: `${n}T${count}`, name: `S${n}` });
    expect(() => labelledGroup(`${n}T${count + 1}`)).toThrow(failing('invalid'));
  });

  test('labels random conjugates with random generators', () => {
    const random = seededRandom(n);
    for (let i = 0; i < 4; i++) checkLabel(`${n}T${1 + random.below(count - 2)}`, random);
  });
});

test('groups with one fingerprint get their own labels', () => {
  const fingerprints = labelTable(24)
    .text.split('\n')
    .map((line) => line.split(' ')[0]);
  const tied = [...fingerprints.keys()].filter((i) => fingerprints[i] === fingerprints[20751]);
  expect(tied.length).toBeGreaterThan(1);
  const random = seededRandom();
  for (const i of [tied[0], tied[tied.length >> 1], tied[tied.length - 1]]) checkLabel(`24T${i + 1}`, random);
});

test('labels reach from degree 1 to degree 31, and need a transitive group', () => {
  expect([0, 1, 15, 16, 16.5, 31, 32].map(isLabelled)).toEqual([false, true, true, true, false, true, false]);
  expect([1, 15].map((n) => labelOf(symmetricGroup(n)).label)).toEqual(['1T1', '15T104']);
  expect(labelledGroup('24T123').name).toBe('24T123');
  expect(() => labelOf(symmetricGroup(32))).toThrow(failing('unsupported'));
  expect(() => labelOf(PermutationGroup.parse(['(1,20)']))).toThrow(failing('invalid'));
  expect(() => labelledGroup('32T1')).toThrow(failing('unsupported'));
  expect(() => labelledGroup('24T0')).toThrow(failing('invalid'));
  expect(() => labelledGroup('24T')).toThrow(failing('syntax'));
});

describe('on the groups of degree 8', () => {
  const random = seededRandom();
  const pairs = transitiveGroups(8).map(({ group }) => [new Specimen(group), new Specimen(disguised(group, random))]);

  test('every stage of the fingerprint is the same for conjugates', () => {
    for (const [V, U] of pairs) expect(STAGES.map((stage) => stage(U))).toEqual(STAGES.map((stage) => stage(V)));
  });

  test('the search conjugates each onto its disguise, and onto no other', () => {
    pairs.forEach(([V], i) => {
      const found = pairs.map(([, U]) => matchGroups(V.colouring, U.colouring));
      expect([...found.keys()].filter((j) => found[j])).toEqual([i]);
      expect(V.group.conjugate(found[i]!).isSubgroupOf(pairs[i][1].group)).toBe(true);
    });
  });
});
