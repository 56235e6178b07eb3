import { expect, test } from 'vitest';
import { galoisGroup } from '../../../index.ts';
import { casesOf } from './cases.ts';

test.each([...casesOf('2-11'), ...casesOf('12-15')].map((c) => [c.id, c] as const))(
  '%s',
  (_, { polynomial, expect: expected }) =>
    expect(galoisGroup(polynomial, { seed: 7 }).toJSON()).toMatchObject(expected),
  120_000,
);
