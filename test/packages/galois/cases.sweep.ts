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

test('the affine groups of degrees 37 and 41 are proven', () => {
  expect(galoisGroup('x^37 - 2').order).toBe(37n * 36n);
  expect(galoisGroup('x^41 - 2').order).toBe(41n * 40n);
}, 300_000);
