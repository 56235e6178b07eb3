import { describe, expect, test } from 'vitest';
import { JOB_COMMANDS } from '../../cli/commands/index.ts';
import { ZmodP } from '../../domains/index.ts';
import { bindings as gaussian } from '../../examples/gaussian-integers.plugin.ts';
import { factor, galoisGroup, invariants, relations, resolvent, solve, symmetric } from '../../index.ts';
import { answerJob, bind, createRegistry, GALOIS_METHODS, OPERATIONS } from '../../api/registry.ts';

const registry = createRegistry({ bindings: gaussian });
const ask = (job: object) => answerJob(registry, job).toJSON();
const refusal = (code: string, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

const GAUSSIAN = 'Q[a]/(a^2 + 1)';
const F9 = 'F_3[a]/(a^2 + 1)';
const NAMINGS = {
  modulus: [{ modulus: '5' }, 'F_5'],
  'a prime field as a ring': [{ ring: 'ZmodP(5)' }, 'F_5'],
  field: [{ field: 'a^2+1' }, GAUSSIAN],
  'a number field as a ring': [{ ring: 'NumberField(a^2+1)' }, GAUSSIAN],
  'an extension as a ring': [{ ring: 'SimpleAlgebraicExtension(Rational, a^2+1)' }, GAUSSIAN],
  'ring and field': [{ ring: 'Rational', field: 'a^2+1' }, GAUSSIAN],
  'modulus and field': [{ modulus: 3, field: 'a^2+1' }, F9],
  'a finite field as a ring': [{ ring: 'FiniteField(3, 2)' }, F9],
} as const;

// For each op, a job whose answer tells the three rings from Q and from each other, and its answers. None: unsupported.
const factors = (...texts: string[]) => ({ factors: texts.map((polynomial) => ({ polynomial })) });
const exact = (...texts: string[]) => texts.map((text) => ({ exact: text }));
const byRing = (field: string, ...values: unknown[]) =>
  Object.fromEntries(['F_5', GAUSSIAN, F9].map((base, i) => [base, { [field]: values[i] }]));
const OPS: Record<string, [job: object, answers: Record<string, object | undefined>]> = {
  factor: [
    { polynomial: 'x^2+1' },
    { F_5: factors('x + 2', 'x + 3'), [GAUSSIAN]: factors('x - a', 'x + a'), [F9]: factors('x + a', 'x + 2*a') },
  ],
  resolvent: [
    { polynomials: ['x^2+a'], invariant: '7*x1^2*x2^2' },
    {
      F_5: { resolvent: 'y + 3*a^2', base: 'F_5[a]' },
      [GAUSSIAN]: { resolvent: 'y + 7' },
      [F9]: { resolvent: 'y + 1' },
    },
  ],
  charpoly: [
    { polynomials: ['x^2+a'], invariant: '3*x1*x2+a' },
    {
      F_5: { charpoly: 'y^2 + 2*a*y + a^2', base: 'F_5[a]' },
      [GAUSSIAN]: { charpoly: 'y^2 - 8*a*y - 16' },
      [F9]: { charpoly: 'y^2 + a*y + 2' },
    },
  ],
  moduli: [
    { polynomials: ['x^2+a'], reduce: '7*x1^4' },
    { F_5: { reduced: '2*a^2', base: 'F_5[a]' }, [GAUSSIAN]: { reduced: '-7' }, [F9]: { reduced: '2' } },
  ],
  symmetric: [
    { polynomial: 'a^2*(x^2+y^2)', variables: ['x', 'y'] },
    {
      F_5: { elementary: 'a^2*e1^2 + 3*a^2*e2', base: 'F_5[a]' },
      [GAUSSIAN]: { elementary: '-e1^2 + 2*e2' },
      [F9]: { elementary: '2*e1^2 + 2*e2' },
    },
  ],
  invariants: [
    { generators: ['(1,2)'], express: '7*x1+7*x2' },
    { F_5: { expressed: '2*p1' }, [GAUSSIAN]: { expressed: '7*p1' }, [F9]: { expressed: 'p1' } },
  ],
  galois: [
    { polynomial: 'x^4-2' },
    { F_5: { label: '4T1' }, [GAUSSIAN]: { label: '4T1' }, [F9]: { cycleType: [1, 1, 1, 1] } },
  ],
  relations: [{ polynomial: 'x^4-2' }, { [GAUSSIAN]: { order: '4' } }],
  disjoint: [
    { polynomials: ['x^2-2', 'x^2+2'] },
    { F_5: { disjoint: false }, [GAUSSIAN]: { disjoint: false }, [F9]: { orders: ['1', '1'] } },
  ],
  solve: [
    { equations: ['x^2+1'] },
    { F_5: { points: [['2'], ['3']] }, [GAUSSIAN]: { embedding: [{ name: 'a' }] }, [F9]: { points: [['a'], ['2*a']] } },
  ],
  expand: [{ polynomial: '7*(a*x)^2' }, byRing('expanded', '2*x^2*a^2', '-7*x^2', '2*x^2')],
  gcd: [{ polynomials: ['x^2+1', '(x-2)*(x-a)'] }, byRing('gcd', 'x + 3', 'x - a', 'x + 2*a')],
  resultant: [
    { polynomials: ['x-a', '7*x^2'] },
    { ...byRing('resultant', '', '-7', '2'), F_5: { resultant: '2*a^2', base: 'F_5[a]' } },
  ],
  discriminant: [
    { polynomial: 'x^2+a*x+1' },
    { ...byRing('discriminant', '', '-5', '1'), F_5: { discriminant: 'a^2 + 1', base: 'F_5[a]' } },
  ],
  roots: [{ polynomial: '(x^2+1)' }, byRing('roots', exact('3', '2'), exact('a', '-a'), exact('2*a', 'a'))],
  groebner: [{ polynomials: ['x - 7*a^2'] }, byRing('basis', ['a^2 + 2*x'], ['x + 7'], ['x + 1'])],
  subfields: [{ polynomial: 'x^2+1' }, {}],
  'splitting-field': [{ polynomial: 'x^2+1' }, {}],
  radicals: [{ polynomial: 'x^2+1' }, {}],
  reduce: [{ polynomial: 'x^2+1' }, {}],
};

describe('every op honours or refuses every way to name a ring', () => {
  test('no op is left out', () => {
    expect([...Object.keys(OPS), 'group'].sort()).toEqual(registry.names(OPERATIONS).sort());
  });

  describe.each(Object.entries(OPS))('%s', (op, [job, answers]) => {
    test.each(Object.entries(NAMINGS))('by %s', (_, [naming, base]) => {
      const run = () => ask({ op, ...job, ...naming });
      if (answers[base]) expect(run()).toMatchObject({ base, ...answers[base] });
      else expect(run).toThrow(refusal('unsupported'));
    });

    test('states its base when none is named', () => expect(ask({ op, ...job }).base).toMatch(/^[ZQ](\[a\])?$/));
    test('refuses what is no ring', () => {
      for (const naming of [{ modulus: 6 }, { field: 'a^2-1' }, { ring: 'SymmetricGroup(3)' }, { ring: {} }]) {
        expect(() => ask({ op, ...job, ...naming })).toThrow(refusal('invalid'));
      }
    });
    test('does not drop "geometric"', () => {
      const run = () => ask({ op, ...job, geometric: true });
      if (op === 'galois') expect(run().order).toBe('1');
      else if (op === 'disjoint') expect(run().compositum).toBe('1');
      else expect(run).toThrow(refusal('unsupported', /geometric/));
      expect(ask({ op, ...job, geometric: false }).warnings).toBeUndefined();
    });
  });

  test('a group has no coefficients, and says so', () => {
    expect(ask({ op: 'group', group: '4T1', modulus: 5 }).warnings).toEqual([
      'group does not use "modulus", and ignores it',
    ]);
  });

  test('the one-line calls read the ring as jobs do', () => {
    const field = 'a^2+1';
    expect(`${factor('x^2+1', { field })}`).toBe('(x - a)*(x + a)');
    expect(`${factor('x^2+1', { ring: ZmodP(5) })}`).toBe('(x + 2)*(x + 3)');
    expect(galoisGroup('x^4-2', { ring: registry.domain('NumberField(a^2+1)') as never }).label).toBe('4T1');
    expect(`${resolvent('x^2+a', 'x1^2*x2^2', { field })}`).toBe('y + 1');
    expect(`${symmetric('(a*x+a*y)^2', { field })}`).toBe('-e1^2');
    expect(invariants('2T1', { modulus: 3, field }).base).toBe(F9);
    expect(relations('x^2+1', { field }).order).toBe(1n);
    expect(solve('x^2+1', { modulus: 5 }).points).toEqual([['2'], ['3']]);
  });

  test('every job field has its flag', () => {
    const arguments_ = ['polynomial', 'polynomials', 'equations', 'generators'];
    for (const { name, flags, input } of JOB_COMMANDS) {
      const offered = flags.map(([syntax]) =>
        /--(?:no-)?([\w-]+)/.exec(syntax)![1].replace(/-(.)/g, (_, c) => c.toUpperCase()),
      );
      const given = [...offered, ...arguments_, input, ...(name === 'invariants' ? ['group'] : [])];
      expect(
        registry.get(OPERATIONS, name).reads!.filter((field) => !given.includes(field)),
        name,
      ).toEqual([]);
    }
  });
});

describe('other rings', () => {
  test.each([
    ['x^3-t', { ring: 'RationalFunction(Integer, [t])' }, '3T2', 'Q(t)'],
    ['x^3-t', { ring: 'UnivariatePolynomial(NumberField(w^2+w+1), t)' }, '3T1', 'Q(t)[w]/(w^2 + w + 1)'],
    ['x^4-2', { ring: 'SimpleAlgebraicExtension(Integer, a^2+1)' }, '4T1', GAUSSIAN],
    ['x^4-2', { ring: 'Integer' }, '4T3', 'Q'],
    ['x^4-2', { field: 'I' }, '4T1', 'Q[I]/(I^2 + 1)'],
    ['x^3-2', { field: 'sqrt(-3)' }, '3T1', 'Q(sqrt(-3))'],
  ])('the group of %s over %o', (polynomial, naming, label, base) => {
    expect(ask({ op: 'galois', polynomial, ...naming })).toMatchObject({ label, base });
  });

  test.each(['GaussianInteger', 'TruncatedPowerSeries(Integer, 3)', 'IntegerMod(6)'])('%s is refused', (ring) => {
    for (const op of ['galois', 'factor']) {
      expect(() => ask({ op, polynomial: 'x^2+1', ring })).toThrow(refusal('unsupported'));
    }
  });

  test("a plugin's method that tests only `field` is not handed another field as Q", () => {
    const serves = ({ field, polynomial }) => !field && polynomial.parameters.length === 0;
    const overQ = bind(GALOIS_METHODS, 'stauduhar', () => ({ serves, solve: () => expect.unreachable() }));
    const options = { registry: registry.child({ bindings: [overQ] }) };
    expect(galoisGroup('x^4-2', { ...options, ring: 'NumberField(a^2+1)' }).label).toBe('4T1');
    expect(galoisGroup('x^4-I', options).label).toBe('4T1');
    expect(galoisGroup('x^2-2', { ...options, ring: 'RationalFunction(Integer, [t])' }).label).toBe('2T1');
  });

  test.each([
    ['a^2-b^2', {}, '(a - b)*(a + b)'],
    ['x^2*y^3/3 - y^5/3', {}, '1/3*y^3*(x - y)*(x + y)'],
    ['x^86 + x^83*y^89 + x^3*y^5 + y^94', {}, '(x^3 + y^89)*(x^83 + y^5)'],
    ['t*x^2-t^3', { ring: 'UnivariatePolynomial(Integer, t)' }, 't*(x - t)*(x + t)'],
    ['t*x^2-1/t', { ring: 'RationalFunction(Integer, [t])' }, 't*(x - 1/t)*(x + 1/t)'],
    ['(a+1)(x^4+1)', { field: 'a^2-2' }, '(a + 1)*(x^2 - a*x + 1)*(x^2 + a*x + 1)'],
    ['(x+1)^20000', {}, '(x + 1)^20000'],
    ['-(2x+2)^3/4*(x^2-1)^900', {}, '-2*(x - 1)^900*(x + 1)^903'],
    ['(x^2+1)^49999 (x+1)', { modulus: 2 }, '(x + 1)^99999'],
  ])('the factors of %s over %o', (polynomial, naming, text) => {
    expect(`${factor(polynomial, naming)}`).toBe(text);
  });

  test('guidance that a ring cannot follow is refused', () => {
    expect(() => factor('x^2+1', { field: 'a^2+1', trace: true })).toThrow(refusal('unsupported', /trace/));
    expect(() => factor('x^2+1', { field: 'a^2+1', modulus: 3, save: true })).toThrow(refusal('unsupported'));
    expect(factor('x^3+x', { field: 'a^2+1', modulus: 3, trace: true }).factors).toHaveLength(3);
  });
});
