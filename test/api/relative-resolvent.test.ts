import { describe, expect, test } from 'vitest';
import { Rational, UnivariatePolynomial } from '../../domains/index.ts';
import { charpoly, resolvent, type ResolventOptions } from '../../index.ts';
import { parse } from '../../packages/index.ts';

const Y = UnivariatePolynomial(Rational, 'y');
const SQUARE = '(1,2,3,4), (1,3)';

describe('relativeTo', () => {
  test.each<[string | string[], string, ResolventOptions, string]>([
    // Neighbours among the roots of x^4 - 2 differ by a factor i, and (1 + 2i)^4 = -7 - 24i.
    ['x^4 - 2', 'x1 + 2*x2', { relativeTo: SQUARE }, 'y^8 + 28*y^4 + 2500'],
    ['x^4 - 2', 'x1 + 2*x3', { relativeTo: ['(1,2,3,4)', '(1,3)'] }, 'y^4 - 2'],
    ['3*x^4 - 2', 'x1*x3/2 + 1', { relativeTo: 'D4' }, 'y^2 - 2*y + 5/6'],
    ['x^4 - t', 'x1*x3', { relativeTo: '4T3' }, 'y^2 - t'],
    ['x^4 + a*x^2 + b', 'x1*x3 + x2*x4', { relativeTo: SQUARE }, 'y - a'],
    ['x^4 - a', 'x1*x3 + a', { relativeTo: SQUARE, field: 'a^2 - 3' }, 'y^2 - 2*a*y - a + 3'],
    ['x^7 - 7*x + 3', 'x1 + x2 + x4', { relativeTo: '7T5' }, 'y^7 + 14*y^4 - 42*y^2 - 21*y + 9'],
    [['x^2 - 2', 'x^2 - 8'], '(x1*x3)^2 + x2', { relativeTo: '(1,2)(3,4)' }, 'y^2 - 32*y + 254'],
    ['x^4 - 2', '0', { relativeTo: SQUARE }, 'y'],
  ])('%s with %s and %j', (f, invariant, options, expected) => {
    expect(String(resolvent(f, invariant, options))).toBe(expected);
  });

  test.each([
    ['x^5 - 5*x + 12', 'x1^2*x2 - 3*x3', 'D5', 10],
    ['x^6 + x^2 + 3', 'x1*x2 + x3', '6T11', 24],
    ['x^4 + 1', 'x1*x2^2 + x3', '4T2', 4],
  ])('for %s it divides the absolute resolvent', (f, invariant, relativeTo, degree) => {
    const relative = resolvent(f, invariant, { relativeTo });
    expect(relative.degree).toBe(degree);
    expect(Y.rem(parse(Y, String(resolvent(f, invariant))), parse(Y, String(relative)))).toEqual([]);
  });

  test('the symmetric group gives the absolute resolvent, and a characteristic polynomial is a power', () => {
    expect(String(resolvent('x^4 + x + 1', 'x1 - x2', { relativeTo: 'S4' }))).toBe(
      String(resolvent('x^4 + x + 1', 'x1 - x2')),
    );
    expect(String(charpoly('x^4 - 2', 'x1', { relativeTo: SQUARE }))).toBe('y^8 - 4*y^4 + 4');
  });

  test('a warning tells when the numbering is not unique', () => {
    expect(resolvent('x^3 - 3*x + 1', 'x1^2*x2 + x2^2*x3 + x3^2*x1', { relativeTo: 'A3' }).warnings).toHaveLength(1);
    expect(resolvent('x^4 - 2', 'x1', { relativeTo: SQUARE }).warnings).toBeUndefined();
  });
});

describe('group', () => {
  test.each<[string | string[], ResolventOptions, number]>([
    ['x^4 + x + 1', { group: 'D4' }, 3],
    ['x^4 + x + 1', { group: '(1,2)(3,4)' }, 12],
    ['x^4 + x + 1', { group: 'S4' }, 1],
    ['x^4 + x + 1', { group: 'A4', modulus: 2 }, 2],
    ['x^5 + a*x + b', { group: '5T3' }, 6],
    [['x^2 - 2', 'x^2 - 3'], { group: '(1,2)(3,4)' }, 2],
    ['x^4 - 2', { group: 'C4', relativeTo: '(1,3,2,4), (1,2)' }, 2],
  ])('%s with %j has the index as its degree', (f, options, degree) => {
    const answer = resolvent(f, undefined, options);
    expect(answer.degree).toBe(degree);
    expect(answer.toJSON()).toMatchObject({ invariant: answer.invariant });
    expect(resolvent(f, answer.invariant, { ...options, group: undefined }).resolvent).toBe(answer.resolvent);
  });
});

test.each<[string | string[], string | undefined, ResolventOptions, string, string]>([
  ['x^4 + x + 1', 'x1', { relativeTo: 'D4' }, 'invalid', 'no numbering'],
  ['x^4 - 2', 'x1', { relativeTo: '5T2' }, 'invalid', '5 points'],
  ['(x^2 - 2)^2', 'x1', { relativeTo: 'D4' }, 'invalid', 'distinct'],
  [['x^2 - 2', 'x^2 - 3'], 'x1', { relativeTo: '(1,3)(2,4)' }, 'invalid', 'each polynomial'],
  ['x^4 - 2', 'x1', { relativeTo: 'D4', modulus: 7 }, 'unsupported', 'characteristic 0'],
  ['x^4 - 2', 'x1', { relativeTo: 'D4', method: 'cauchy' }, 'unsupported', '"method"'],
  ['x^11 - 2', 'x1', { relativeTo: '11T4' }, 'unsupported', 'cosets'],
  ['x^4 - 2', 'x1', { group: 'D4' }, 'invalid', 'not both'],
  ['x^4 - 2', undefined, {}, 'invalid', '"invariant"'],
  ['x^4 - 2', undefined, { group: 'A4', relativeTo: 'D4' }, 'invalid', 'not a subgroup'],
  ['x^4 - 2', undefined, { group: 'A4', ring: 'IntegerMod(12)' }, 'unsupported', 'prime'],
])('%s with %s and %j is %s', (f, invariant, options, code, message) => {
  expect(() => resolvent(f, invariant, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});
