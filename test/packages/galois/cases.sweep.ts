import { expect, test } from 'vitest';
import { galoisGroup } from '../../../index.ts';
import { casesOf, labelByLayers } from './cases.ts';

test.each([...casesOf('2-11'), ...casesOf('12-15'), ...casesOf('16-24')].map((c) => [c.id, c] as const))(
  '%s',
  (_, { polynomial, expect: expected }) =>
    expect(galoisGroup(polynomial, { seed: 7 }).toJSON()).toMatchObject(expected),
  120_000,
);

test.each([...casesOf('2-11'), ...casesOf('12-15')].flatMap((c, i) => (i % 3 === 0 ? [[c.id, c.polynomial]] : [])))(
  'the descent by layers finds %s too',
  (label, polynomial) => expect(labelByLayers(polynomial)).toBe(label),
  120_000,
);

test('the sets of three roots are factored in degree 37, and are too many in degree 41', () => {
  expect(galoisGroup('x^37 - 2').order).toBe(37n * 36n);
  const message = expect.stringMatching(/lies in S41, but .* primitive groups .* of degree 41/);
  expect(() => galoisGroup('x^41 - 2')).toThrow(expect.objectContaining({ code: 'unsupported', message }));
}, 300_000);
