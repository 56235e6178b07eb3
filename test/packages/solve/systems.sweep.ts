import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { solve } from '../../../api/solve/calls.ts';
import { checkDecimals } from './checks.ts';
import { cyclic, katsura, noonburg } from './families.ts';

interface Case {
  readonly id: string;
  readonly equations: string[];
  readonly variables: string[];
  readonly expect: { readonly dimension: number; readonly count?: number };
}

const cases: Case[] = readFileSync(new URL('../../cases/systems.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

it.each(cases)('solves $id', ({ equations, variables, expect: { dimension, count = 0 } }) => {
  const answer = solve(equations, { variables });
  expect([answer.dimension, answer.solutions.length]).toEqual([dimension, count]);
  checkDecimals(answer);
});

it.each([
  ['Katsura', katsura(7), 64],
  ['Noonburg', noonburg(5), 233],
  ['cyclic', cyclic(6), 156],
])('solves a larger %s system', (_, equations, count) => {
  const answer = solve(equations);
  expect(answer.solutions).toHaveLength(count);
  checkDecimals(answer);
});

it.each(['hironaka', 'primitive', 'tower'])('finds the same cyclic 5-roots by %s', (method) => {
  expect(solve(cyclic(5), { method }).toJSON()).toEqual(solve(cyclic(5), { method: 'direct' }).toJSON());
});

it('finds the same cyclic 6-roots by hironaka', () => {
  const group = '(1,2,3,4,5,6), (2,6)(3,5)';
  expect(solve(cyclic(6), { group, method: 'hironaka' }).toJSON()).toEqual(solve(cyclic(6), { group }).toJSON());
});

it('finds the 924 cyclic 7-roots', () => {
  const answer = solve(cyclic(7));
  expect(new Set(answer.solutions.map(String)).size).toBe(924);
  checkDecimals({ ...answer, solutions: answer.solutions.filter((_, i) => i % 29 === 0) });
});
