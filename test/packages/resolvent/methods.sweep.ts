import { describe, test } from 'vitest';
import { checkAgreement, METHODS, RINGS, SWITCHED } from './agreement.ts';
import { checkCase, readCases } from './cases.ts';

describe('every method agrees with the definition', () => {
  test.each(RINGS)('over %s', (ring) => checkAgreement(ring, METHODS, [[3], [2, 2], [3, 1], [2, 1, 2]], 8));
  test.each(['Integer', 'ZmodP(3)'])('on quartics over %s', (ring) => checkAgreement(ring, METHODS, [[4], [3, 2]], 20));
  test.each(['Rational', 'IntegerMod(12)', 'FiniteField(2, 2)'])('with every switch over %s', (ring) =>
    checkAgreement(ring, SWITCHED, [[3], [2, 2]], 8),
  );
});

describe.each(['lagrange', 'soicher', 'power-sums', 'modular'])('%s', (method) => {
  test.each([...readCases('papers'), ...readCases('edges')])('$id', (job) => checkCase(job, { method }));
});

describe.each(['recursive', 'distributed'])('cauchy, %s', (representation) => {
  test.each(readCases('tables'))('$id', (job) => checkCase(job, { method: 'cauchy', representation }));
});
