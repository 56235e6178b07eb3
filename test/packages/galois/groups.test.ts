import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Integer, Rational, UnivariatePolynomial } from '../../../domains/index.ts';
import { galoisGroup } from '../../../index.ts';
import { galoisGroupOverQ, parse } from '../../../packages/index.ts';
import { casesOf, polynomialWith } from './cases.ts';

const Zx = UnivariatePolynomial(Integer);

describe('known groups', () => {
  const sample = [
    ...casesOf('2-11').filter(({ id }) => id !== '11T4'),
    ...casesOf('12-15').filter(({ polynomial }, i) => i % 16 === 5 && polynomial.length < 500),
    ...casesOf('reducible'),
  ];
  test.each(sample.map((c) => [c.id, c] as const))('%s', (_, { polynomial, expect: expected }) => {
    expect(galoisGroup(polynomial).toJSON()).toMatchObject({ ...expected, proven: true });
  });

  test.each([
    ['12T295', 924],
    ['13T7', 286],
  ])('the step of huge index to %s rests on a set resolvent of degree %i', (label, resolventDegree) => {
    const { steps } = galoisGroup(polynomialWith(label));
    const step = steps.find(({ outcome, subgroup }) => outcome === 'confirmed' && subgroup?.startsWith(label));
    expect(step).toMatchObject({ by: 'resolvent factor', resolventDegree });
  });

  test('complex conjugation shortens a search through 39,916,800 cosets', () => {
    const stages = new Set<string>();
    expect(galoisGroup('x^13 - 2', { onProgress: ({ stage }) => stages.add(stage) }).label).toBe('13T6');
    expect(stages).not.toContain('matching factors with sets of roots');
  });

  test('the two groups that have no case', () => {
    // The share of totally split primes, counted in PARI/GP, agrees with the order 384.
    expect(galoisGroup('x^12 - 42x^10 - 159x^8 + 10630x^6 + 102654x^4 + 109908x^2 + 45369').label).toBe('12T144');
    // By GAP, 12T77 acts as 12T78 on the cosets of this subgroup.
    const H = [
      '(1,5,9)(2,10,6)(3,7,11)(4,12,8)',
      '(1,10)(2,5)(3,12)(4,7)(6,9)(8,11)',
      '(1,11)(2,4)(3,9)(5,7)(6,12)(8,10)',
    ];
    expect(galoisGroup(String(galoisGroup(polynomialWith('12T77')).fixedField(H))).label).toBe('12T78');
  });

  test('a totally real field of degree 13 is settled by factoring a set resolvent', () => {
    // 2 cos(13 t) = 1/2, with x = 2 cos(t).
    const chebyshev = 'x^13 - 13x^11 + 65x^9 - 156x^7 + 182x^5 - 91x^3 + 13x - 1/2';
    const stages = new Set<string>();
    expect(galoisGroup(chebyshev, { onProgress: ({ stage }) => stages.add(stage) }).label).toBe('13T6');
    expect(stages).toContain('matching factors with sets of roots');
  });
});

describe('the label does not change', () => {
  const cases = casesOf('2-11').filter(({ id, polynomial }) => parseInt(id) > 3 && polynomial.length < 110);
  const property = <T>(change: fc.Arbitrary<T>, labelAfter: (text: string, by: T) => string | null | undefined) =>
    fc.assert(
      fc.property(
        fc.constantFrom(...cases),
        change,
        ({ id, polynomial }, by) => (labelAfter(polynomial, by) ?? id) === id,
      ),
      { seed: 5, numRuns: 16 },
    );
  const at = (text: string, value: string) => galoisGroup(text.replaceAll('x', `(${value})`)).label ?? 'none';

  test('under shifts', () => property(fc.bigInt(-(10n ** 30n), 10n ** 30n), (f, c) => at(f, `x + (${c})/7`)));

  test('under scalings', () =>
    property(fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -999, max: -1 })), (f, [a, b]) =>
      at(f, `${b}x/${a}`),
    ));

  test('under reversal, after a shift that crowds the roots', () =>
    property(fc.constantFrom(0, 1, 1000, 10 ** 12), (f, c) => {
      const shifted = parse(Zx, f.replaceAll('x', `(x + ${c})`));
      return galoisGroupOverQ(shifted.toReversed()).label ?? 'none';
    }));

  test.each([
    [1n, 0n],
    [7n, 3n],
  ])('under a Möbius map through %ix + %i, which the descent undoes', (q, p) => {
    const far = parse(Zx, polynomialWith('11T5').replaceAll('x', '(x + 10^6)')).toReversed();
    const f = far.map((c, k) => `(${c})(${q}x + ${p})^${k}`).join(' + ');
    const G = galoisGroup(f);
    expect(G.label).toBe('11T5');
    expect(G.explain()).toMatch(/algebraic integers y = \(.*\)\/\(/);
    const g = parse(Zx, f);
    expect(G.resolvent('x1').coefficients).toEqual(g.map((c) => Rational.fraction(c, g[11])));
  });

  test('under Tschirnhaus transformations', () =>
    property(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: -3, max: 3 })), (f, [a, b]) => {
      const before = galoisGroup(f);
      const image = before.resolvent(`x1^3 + (${b})x1^2 + ${a}x1`);
      const after = galoisGroup(String(image));
      return after.group.degree === before.group.degree ? (after.label ?? 'none') : undefined;
    }));

  test('under every seed', () => property(fc.integer(), (f, seed) => galoisGroup(f, { seed }).label ?? 'none'));

  test.each([1, 2, 3, 4, 5, 6])('where values collide at every step, with seed %i', (seed) => {
    const answers = ['x^8 - 2', 'x^9 - 2', 'x^10 + 5', 'x^12 - 2'].map((f) => galoisGroup(f, { seed }));
    expect(answers.map(({ label }) => label)).toEqual(['8T8', '9T10', '10T5', '12T28']);
    expect(answers[0].steps.some(({ transformation }) => transformation)).toBe(true);
  });
});

describe('values that are nearly integers are not taken for integers', () => {
  test.each([
    // Perturbations of polynomials with smaller groups. PARI/GP confirms the labels.
    ['x^4 - 10^61 x^2 + 10^120 + 1', '4T3'],
    ['(x^2 - 10^40)(x^2 - 4*10^40)(x^2 - 9*10^40) + 1', '6T3'],
    ['x^8 - 2(10^20 x^2 - 1)^2 + x^2', '8T44'],
    ['x^7 - 2(10^30 x - 1)^2', '7T7'],
  ])('%s', (f, label) => expect(galoisGroup(f).label).toBe(label));
});

describe('reducible polynomials have the group on all their roots', () => {
  const withShift = (label: string) => `(${polynomialWith(label)})(${polynomialWith(label).replaceAll('x', '(x+1)')})`;
  test.each([
    ['(x^2-2)(x^2-3)(x^2-5)(x^2-6)(x^2-30)(x^2+1)(x^2+15)', 16n],
    ['(x^2-2)(x^2-3)(x^2-5)(x^2-7)(x^2-11)(x^2-13)(x^2-17)(x^2-19)(x^2-9699690)', 256n],
    ['(x^3-2)(x^3-3)(x^3-5)(x^3-7)(x^3-210)', 162n],
    ['(x^3-2)(x^3-3)(x^3-12)', 18n],
    ['(x^5-2)(x^5-3)(x^4+x^3+x^2+x+1)', 100n],
    ['(x^4-x-1)(x^3+4x-1)', 24n],
    ['(x^7-7x+3)(x^7+14x^4-42x^2-21x+9)', 168n],
    ['(x^5-x-1)(x^5-x-2)^2', 14400n],
    ['x^15-1', 8n],
    ['x^20-1', 8n],
    [withShift('5T5'), 120n],
    [withShift('6T13'), 72n],
  ])(
    '%s',
    (f, order) => {
      expect(galoisGroup(f)).toMatchObject({ order, label: null, transitive: false });
    },
    30_000,
  );

  test('a power of an irreducible polynomial keeps its label', () => {
    expect(galoisGroup('(x^3 - 2)^4').label).toBe('3T2');
  });
});

describe('past the table', () => {
  test('S_n and A_n are proven', () => {
    expect(galoisGroup('x^50 - x - 1')).toMatchObject({ name: 'S50', label: null, even: false });
    // Schur: the truncated exponential series has the alternating group when 4 divides its degree.
    const series = Array.from({ length: 20 }, (_, k) => 20 - k).reduce((inner, k) => `1 + x/${k}*(${inner})`, '1');
    expect(galoisGroup(series)).toMatchObject({ name: 'A20', order: 1216451004088320000n });
    expect(galoisGroup('x(x^17 - x - 1)').name).toBe('S17');
  });
});
