import { describeGroup } from 'evariste';
import { expect, test } from 'vitest';
import { readLinearGroup } from '../../api/invariants/read-group.ts';
import { Rational } from '../../domains/index.ts';

test('`group` describes a label past degree 15, without the fields that only the fuller table has', () => {
  const G = describeGroup('16T1948');
  expect(G).toMatchObject({ label: '16T1948', degree: 16, order: 2n ** 8n * 40320n, even: false, solvable: false });
  expect(G.blocks.map((system) => system.length)).toEqual([8]);
  expect([G.cycleTypes, G.maximalSubgroups]).toEqual([undefined, undefined]);
});

test('`group` identifies generators to degree 31, and keeps them', () => {
  const cycle = (n: number) => `(${Array.from({ length: n }, (_, i) => i + 1)})`;
  expect(describeGroup([cycle(31)])).toMatchObject({ label: '31T1', generators: [cycle(31)] });
  expect(describeGroup([cycle(32)]).label).toBeNull();
  expect(describeGroup([cycle(16)], { degree: 17 }).label).toBeNull();
});

test('`invariants` reads the same labels', () => {
  expect(readLinearGroup(Rational, '17T2')).toMatchObject({ dimension: 17, order: 34n });
});
