import { describe, expect, test } from 'vitest';
import { Field } from '../../../../categories/index.ts';
import { PermutationGroup, symmetricGroup, UnivariatePolynomial } from '../../../../domains/index.ts';
import { galoisGroup } from '../../../../index.ts';
import { ConjugateInvariants } from '../../../../packages/galois/formal/witnesses.ts';
import { linearForm } from '../../../../packages/groups/linear-forms.ts';
import { identifyGroup, Invariant, parse, relativeResolvents } from '../../../../packages/index.ts';
import { defaultRegistry } from '../../../../api/registry.ts';
import { runExample } from '../../../support/examples.ts';
import { casesOf, ofDegrees, solved } from './cases.ts';

const Q = defaultRegistry().domain('Rational', Field);
const QT = UnivariatePolynomial(Q, 'T');
const factorsOf = (p: readonly unknown[]) => Q.polynomialFactors!(p).factors.map(({ factor }) => factor);
const monomial = (n: number, ...points: number[]) => points.map((point) => linearForm(n, [point - 1]));
const diagonalSteps = (polynomial: string) =>
  galoisGroup(polynomial, { method: 'diagonal' }).steps.filter(({ by }) => by === 'diagonal');

test.each([
  ['6T6', '6T16', '6T11', 10, 4],
  ['7T4', '7T7', '7T4', 30, 2],
  ['8T38', '8T50', '8T44', 28, 4],
  ['9T29', '9T34', '9T31', 36, 9],
  ['10T12', '10T45', '10T39', 45, 5],
  ['10T40', '10T45', '10T43', 45, 20],
])('%s steps from %s to %s by a resolvent of degree %i', (id, group, subgroup, degree, factorDegree) => {
  const { polynomial } = ofDegrees(6, 10).find((job) => job.id === id)!;
  const { label, steps } = galoisGroup(polynomial, { method: 'diagonal' });
  expect(label).toBe(id);
  expect(steps).toContainEqual(
    expect.objectContaining({ by: 'diagonal', outcome: 'confirmed', group, subgroup, degree, factorDegree }),
  );
});

test('appendix B: the printed formulas and the general step agree', async () => {
  // The sums of the pairs are the roots of s^3 - 3s + 1 and of s^3 - 3s + 3, of discriminants 81 and -135.
  const lines = (await runExample('colin-appendix-b')).split('\n');
  expect([...lines.slice(2, 5), ...lines.slice(7, 10)].map((line) => line.trim())).toEqual([
    'by the printed formulas: x1*x2 + x3*x4 + x5*x6 = 15, theta6^2 = 81',
    'by a diagonal step: x1*x2 + x3*x4 + x5*x6 = 15, resolvent T^2 - 81',
    'the group is 6T6',
    'by the printed formulas: x1*x2 + x3*x4 + x5*x6 = 15, theta6^2 = -135',
    'by a diagonal step: x1*x2 + x3*x4 + x5*x6 = 15, resolvent T^2 + 135',
    'the group is 6T11',
  ]);
});

test('the example of Theorem 9.7: 9T26 is the stabilizer of its orbit of 12 triples', () => {
  const T26 = PermutationGroup.parse(['(1,8,4,7,9,2,6,3)', '(1,3,9,4,5,8)(2,6)']);
  const conjugates = new ConjugateInvariants(symmetricGroup(9), new Invariant([monomial(9, 1, 2, 3)]));
  const orbit = conjugates.orbitsOf(T26).find((numbers) => numbers.includes(0))!;
  const triples = orbit.map((k) =>
    conjugates.cosets[k]
      .slice(0, 3)
      .map((i) => i + 1)
      .sort()
      .join(''),
  );
  expect(triples.sort().join(' ')).toBe('123 147 159 168 249 258 267 348 357 369 456 789');
  const stabilizer = conjugates.stabilizer(orbit);
  expect([identifyGroup(stabilizer).standard.label, stabilizer.isSubgroupOf(T26)]).toEqual(['9T26', true]);
});

describe('by hand', () => {
  const T44 = PermutationGroup.parse(['(1,2)', '(1,3)(2,4)', '(1,3,5,7)(2,4,6,8)']);
  const product = new Invariant([monomial(8, 1, 2)]);
  // With u = x^2 - x, the two roots of a pair have the sum 1 and the product -u.
  const top = relativeResolvents(Q, parse(QT, '(T^2 - T)^4 + 3*(T^2 - T)^3 + (T^2 - T) + 5'));
  const factors = factorsOf(top.resolvent(product));

  test('section 9.3: the factor of degree 4 specialises the invariants of 8T44', () => {
    expect(factors.map((h) => h.length - 1)).toEqual([4, 24]);
    const below = top.descendDiagonally(product, factors[0], T44);
    const value = (...points: number[]) =>
      Q.format(Q.neg(below.resolvent(Invariant.orbitSum(T44, monomial(8, ...points)))[0]));
    // The products have the power sums 3 and 9, so x1^3 x2 + x1 x2^3 = p (1 - 2p) adds up to -15.
    expect([value(1, 2), value(1, 1, 2), value(1, 1, 2, 2), value(1, 1, 1, 2)]).toEqual(['3', '3', '9', '-15']);
    expect(below.group.order).toBe(384n);
  });

  test('a factor of the right degree that is not such an orbit is refused', () => {
    // Its first two factors belong to the pairs within each cubic, which make two triangles.
    const split = relativeResolvents(Q, parse(QT, '(T^3 - T - 1)*(T^3 + 2*T + 5)'));
    const sum = new Invariant([[linearForm(6, [0, 1])]]);
    const [first, second] = factorsOf(split.resolvent(sum));
    const matching = PermutationGroup.parse(['(1,2)', '(1,3)(2,4)', '(1,3,5)(2,4,6)']);
    const hexagon = PermutationGroup.parse(['(1,2,3,4,5,6)']);
    const triangles = PermutationGroup.parse(['(1,2,3)', '(1,4)(2,5)(3,6)']);
    expect(() => split.descendDiagonally(sum, first, matching)).toThrow('an orbit of 3 conjugates');
    expect(() => split.descendDiagonally(sum, QT.mul(first, second), hexagon)).toThrow('an orbit of 6 conjugates');
    expect(split.descendDiagonally(sum, QT.mul(first, second), triangles).group.order).toBe(72n);
    expect(() => top.descendDiagonally(product, parse(QT, 'T^4 + 1'), T44)).toThrow('no factor');
  });
});

test.each([
  ['x^6 + t*x^4 + (t - 3)*x^2 - 1', undefined, '6T4'],
  ['x^8 + x^2 + t', undefined, '8T44'],
  ['x^6 + a*x^2 + 1/2', 'a^2 + 1', '6T11'],
  ['x^8 + x^2 + a/3', '2*a^2 - 5', '8T44'],
])('%s over %s takes a diagonal step on its way to %s', (polynomial, field, label) => {
  const answer = galoisGroup(polynomial, { method: 'diagonal', field });
  expect([answer.label, galoisGroup(polynomial, { field }).label]).toEqual([label, label]);
  expect(answer.steps.map(({ by }) => by)).toContain('diagonal');
});

describe.each(['direct', 'diagonal'])('reducible polynomials by %s', (method) => {
  test.each(casesOf('galois-reducible'))('$id', (job) => {
    const answer = solved(job, method);
    expect(answer).toMatchObject(job.expect);
    expect((answer.steps as { by: string }[]).map(({ by }) => by)).not.toContain('norm');
  });
});

test.each([
  ['(x^6 + x + 1)*(x^2 - 2)', 1440n],
  ['(x^6 + x + 1)*(x^2 + 43531)', 720n],
  ['(x^5 - x - 1)*(x^5 - x + 3)', 14400n],
  ['(x^3 - t)*(x^3 - t^2)*(x^2 - t)', 12n],
])('%s has a group of order %i', (polynomial, order) => {
  expect(galoisGroup(polynomial, { method: 'diagonal' }).order).toBe(order);
});

test('two quintics with one field take a diagonal step below the top, of degree 25 for an index of 60', () => {
  // The roots of the second are the squares of those of the first.
  expect(diagonalSteps('(x^5 - x - 1)*(x^5 - 2*x^3 + x - 1)')).toMatchObject([
    { outcome: 'confirmed', degree: 25, factorDegree: 5, subgroup: 'a subgroup of index 120 in 5T5 x 5T5' },
  ]);
});
