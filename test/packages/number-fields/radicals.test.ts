import { expect, test } from 'vitest';
import { radicals, reduce, solve, splittingField, subfields } from '../../../index.ts';
import { casesOf } from '../galois/cases.ts';
import { checkRadicals, valuesOf } from './checks.ts';

const assignments = (f: string, one?: boolean) => `${radicals(f, { one })}`.split('\n\n')[0].replaceAll('\n', '; ');

test('textbook inputs give textbook answers', () => {
  expect(assignments('x^2 - x - 1')).toBe('r1 = 5^(1/2); x1 = (1 + r1)/2; x2 = (1 - r1)/2');
  expect(assignments('x^3 - 2', true)).toBe('r1 = 2^(1/3); x1 = r1');
  expect(assignments('x^4 - 10x^2 + 1', true)).toBe('r1 = 2^(1/2); r2 = 3^(1/2); x1 = r1 + r2');
  expect(assignments('x^7 - 3*2^70', true)).toBe('r1 = 3^(1/7); x1 = 1024*r1');
  expect(assignments('x^3 + x - 1', true)).toMatch(/^r1 = 93\^\(1\/2\); r2 = \(-?108 \+ 12\*r1\)\^\(1\/3\); x1 = /);
});

test('cos(2π/17) takes three square roots', () => {
  const answer = radicals('256x^8 + 128x^7 - 448x^6 - 192x^5 + 240x^4 + 80x^3 - 40x^2 - 8x + 1', { one: true });
  expect(answer.radicals.map(({ degree }) => degree)).toEqual([2, 2, 2]);
  expect(answer.constructible).toBe(true);
  expect(valuesOf(answer)[0][0]).toBeCloseTo(Math.cos((2 * Math.PI) / 17), 14);
});

const small = casesOf('2-11').filter(({ id }) =>
  /^([2-4]T\d|5T[1-3]|6T([1-9]|1[013])|7T[1-4]|8T(5|23|25|47))$/.test(id),
);

test.each([
  ...small.map(({ polynomial }) => polynomial),
  ...['x', '(3*x - 1)^2*(x^2 + 1)*x', 'x^11 - 1', 'x^13 - 1', 'x^7 - 2', 'x^15 - 2', 'x^12 + 3', '(x^3 - 2)*(x^3 - 3)'],
  ...['x^6 + x^3 + 1', '7*x^4 + 3*x - 1', 'x^6 + 6*x^4 + 9*x^2 + 1', '((x^2 - 2)^2 - 3)^2 + 5'],
])('%s in radicals', (f) => checkRadicals(f, radicals(f)));

test('a group too large to list is solved through the subfields', () => {
  const f = '(((x^2 - 3)^2 - 3)^2 - 3)^2 - 3';
  expect(radicals(f, { one: true }).radicals).toHaveLength(4);
  checkRadicals(f, radicals(f));
});

test('ruler and compass need a 2-group, not a degree that is a power of 2', () => {
  expect(['x^4 - 2', 'x^4 - x - 1', '(x^2 - 2)*(x^3 - 2)'].map((f) => radicals(f).constructible)).toEqual([
    true,
    false,
    false,
  ]);
});

test('an unsolvable group is named with its simple factor', () => {
  expect(() => radicals('x^7 - 7*x + 3')).toThrow(/7T5.*simple factor PSL\(2,7\), of order 168/);
  expect(() => radicals('(x^2 + 1)*(x^5 - x - 1)')).toThrow(/the factor x\^5 - x - 1 is not solvable.*A5/);
  expect(() => radicals('x^40 - x - 1')).toThrow(/simple factor A40/);
});

test('the degree of the tower has a limit', () => {
  expect(radicals('x^5 - 2', { limits: { radicalDegree: 20 } }).roots).toHaveLength(5);
  expect(() => radicals('x^5 - 2', { limits: { radicalDegree: 19 } })).toThrow(/is 20, past the limit of 19/);
});

test('the other notations', () => {
  const answer = radicals('(2*x - 1)*(x^2 + 3)');
  expect(answer.toSympy()).toBe('r1 = root(S("-3"), 2)\nx1 = S("1/2")\nx2 = r1\nx3 = -r1');
  expect(answer.toLatex()).toContain('r_{1} &= \\sqrt{-3}');
  expect(answer.approximations[1]).toEqual(['0', '1.732050807568877']);
});

test('solve shows the radicals that are short', () => {
  checkRadicals('x^5 - 5*x + 12', solve(['x^5 - 5*x + 12']).radicals!);
  expect(`${solve(['(x^2 - 2)*(x^5 - x - 1)'])}`).toContain('2 of them in radicals');
  expect(solve(['(x^2 - 2)*(x^2 - 3)/(x^2 - 3)']).radicals!.roots).toHaveLength(2);
  const long = 'x^7 - 14*x^5 - 49*x^4 + 91*x^3 - 161*x^2 + 133*x - 39';
  for (const f of ['x^2 - 1', 'x^5 - x - 1', long]) expect(solve([f]).radicals).toBeUndefined();
});

test.each([radicals, reduce, splittingField, subfields])('other base fields are unsupported', (call) => {
  for (const options of [{ modulus: 7 }, { field: 'a^2 + 1' }])
    expect(() => call('x^2 - 3', options)).toThrow(/over Q only/);
  for (const f of ['x^2 - t', 'x^2 - sqrt(2)']) expect(() => call(f)).toThrow(/over Q only/);
});
