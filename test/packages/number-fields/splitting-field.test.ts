import { expect, test } from 'vitest';
import { Rational } from '../../../domains/index.ts';
import { DenseTriangularQuotient } from '../../../domains/triangular/dense-quotient.ts';
import { galoisGroup, relations, splittingField } from '../../../index.ts';
import { keepsRelation } from '../../../packages/galois/formal/relations/decomposition-group.ts';
import { galoisGroupOverQ } from '../../../packages/index.ts';
import { checkRoots } from '../../../packages/number-fields/conjugates/modular.ts';
import { stemFields } from '../../../packages/number-fields/conjugates/stem-field.ts';
import { relationsFromRoots } from '../../../packages/number-fields/relations.ts';
import { checkSplitting, polynomial } from './checks.ts';

const groupOf = (f: string) => galoisGroupOverQ(Rational.commonDenominator(polynomial(f)).numerators);

test.each([
  ['x', 1],
  ['(2*x - 1)^2*(x^2 - 2)*(3*x^2 - 1)', 4],
  ['x^3 - 2', 6],
  ['(x^3 - 2)*(x^2 + 3)', 6],
  ['5*x^3 + x^2 - 7', 6],
  ['x^4 - 2', 8],
  ['x^5 - 5*x + 12', 10],
  ['x^6 - 3*x^2 - 1', 12],
  ['x^3 - 2*(10^12*x - 1)^2', 6],
])('the splitting field of %s, with its automorphisms', (f, degree) => {
  for (const reduce of [undefined, false]) {
    const answer = splittingField(f, { reduce });
    expect(answer).toMatchObject({ degree, reduced: reduce ?? true, substituted: true });
    checkSplitting(f, answer);
    if (degree > 1)
      expect(answer.automorphisms.map(({ permutation }) => permutation)).toEqual(galoisGroup(f).generators);
  }
});

test('a field past degree 32 is reduced only on request', () => {
  const f = '(x^7 - 1)*(x^3 - x - 1)';
  expect(splittingField(f)).toMatchObject({ degree: 36, reduced: false });
  expect(splittingField(f, { reduce: true })).toMatchObject({ degree: 36, reduced: true });
});

test('the verification rejects what is no root, even one that is right modulo the first prime', () => {
  const [{ generator }] = stemFields(groupOf('x^4 - 2'));
  const check = (numerator: bigint[], denominator: bigint[]) =>
    checkRoots(generator, [{ polynomial: [-2n, 0n, 1n], numerator, denominator }]);
  expect(() => check([0n, 0n, 1n], [67108859n])).toThrow(/is none/);
  expect(() => check([0n, 0n, 3n], [3n])).not.toThrow();
  expect(() => check([67108859n, 0n, 1n], [1n])).toThrow(/is none/);
});

test('a large field is refused, in a high degree before its group is sought', () => {
  expect(splittingField('x^3 - 2', { limits: { splittingDegree: 6 } }).degree).toBe(6);
  expect(() => splittingField('x^3 - 2', { limits: { splittingDegree: 5 } })).toThrow(/is 6, past the limit of 5/);
  expect(() => splittingField('x^150 - 2')).toThrow(/a lower bound for the degree of the splitting field/);
  expect(splittingField('x^16 + 1', { limits: { splittingDegree: 16 } }).field).toBe('a^16 + 1');
});

test.each(['x^4 - 2', '(x^3 - 2)*(2*x^2 + 6)*x', '7*x^5 - 2', 'x^6 - 3*x^2 - 1'])(
  'the relations of %s from its roots',
  (f) => {
    const { relations: ideal, group, degrees } = relationsFromRoots(groupOf(f));
    const A = DenseTriangularQuotient(Rational, ideal);
    const coefficients = polynomial(f).map(A.embed);
    degrees.forEach((_, v) => expect(A.isZero(A.evaluate(coefficients, v))).toBe(true));
    for (const g of group.generators) g.forEach((_, v) => expect(keepsRelation(A, g.slice(0, v + 1))).toBe(true));
    expect(degrees).toEqual(relations(f, { method: 'norms' }).degrees);
  },
);

test('the two methods for relations give one resolvent, and only norms serve other fields', () => {
  const [byRoots, byNorms] = (['roots', 'norms'] as const).map((method) =>
    relations('(x^3 - 2)*(2*x^2 - 1)', { method, invariant: 'x1 + 2*x3 + x4^2' }),
  );
  expect(byRoots.resolvent).toBe(byNorms.resolvent);
  expect(relations('x^6 - x - 1').degrees).toEqual([6, 5, 4, 3, 2, 1]);
  expect(() => relations('x^9 - x - 1')).toThrow(/is 362880, past the limit of 50000/);
  expect(() => relations('x^3 - t', { method: 'roots' })).toThrow(/over Q only/);
});
