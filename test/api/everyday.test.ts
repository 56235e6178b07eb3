import { describe, expect, test } from 'vitest';
import { answerJob, createRegistry } from '../../api/registry.ts';
import { discriminant, expand, factor, gcd, groebner, resultant, roots } from '../../index.ts';

const registry = createRegistry();
const ask = (job: object) => answerJob(registry, job);

describe('one value', () => {
  test.each([
    [expand('(a*x + 1/2)^2'), 'x^2*a^2 + x*a + 1/4', 'Q'],
    [expand('(x^2 - 1)/(2x - 2y)*(x - y)/(x - 1)'), '(x + 1)/2', 'Q'],
    [expand('(1 + I)^2'), '2*I', 'Q[I]/(I^2 + 1)'],
    [expand('(x + 2)^2', { ring: 'IntegerMod(4)' }), 'x^2', 'IntegerMod(4)'],
    [expand('(x + y)^2', { variables: 'y, x' }), 'y^2 + 2*y*x + x^2', 'Z'],
    [gcd('-6x^2 + 6y^2', '4x^3 - 4y^3'), '2*x - 2*y', 'Z'],
    [gcd('x^2/2 - 1/2', '3x + 3'), 'x + 1', 'Q'],
    [gcd(['360', '0', '-84']), '12', 'Z'],
    [gcd('0', '0'), '0', 'Z'],
    [gcd('x^2 - 2y^2', 'x^2 - sqrt(2)*x*y'), 'x - sqrt(2)*y', 'Q(sqrt(2))'],
    [gcd('[1, 2, 1]', '[1, 1]', { coefficients: 'ascending' }), 'x + 1', 'Z'],
    [resultant('a*x + b', 'c*x + d'), 'a*d - b*c', 'Z[a, b, c, d]'],
    [resultant('y*z + 1', 'x^2 + y', { variable: 'x' }), 'y^2*z^2 + 2*y*z + 1', 'Z[y, z]'],
    [resultant(['t^2 - 2', 't^3 - 1']), '-7', 'Z'],
    [discriminant('a*x^2 + b*x + c'), '-4*a*c + b^2', 'Z[a, b, c]'],
    [discriminant('x^2 + x/t + 1'), '(-4*t^2 + 1)/t^2', 'Q(t)'],
    [discriminant('i^2 - 2'), '8', 'Z'],
    [discriminant('2x^2 + 3x + 1', { ring: 'IntegerMod(12)' }), '1', 'IntegerMod(12)'],
  ])('case %# is $1', (answer, text, base) => expect([`${answer}`, answer.base]).toEqual([text, base]));

  test('prints as JSON and LaTeX', () => {
    const answer = ask({ op: 'expand', polynomial: '(x + 1/2)^2' });
    expect([answer.toJSON(), answer.toLatex()]).toEqual([
      { expanded: 'x^2 + x + 1/4', base: 'Q' },
      'x^{2} + x + \\frac{1}{4}',
    ]);
  });
});

describe('roots', () => {
  test('over Q they are all there, in order, with their multiplicities', () => {
    expect(roots('(x^2 + 4)*(x^2 - 2)*(2x - 1)^3*(x + 10)', { digits: 3 }).roots).toEqual([
      { exact: '-10', decimals: ['-10.000', '0'], polynomial: 'x + 10', multiplicity: 1 },
      { decimals: ['-1.414', '0'], polynomial: 'x^2 - 2', multiplicity: 1 },
      { exact: '1/2', decimals: ['0.500', '0'], polynomial: '2*x - 1', multiplicity: 3 },
      { decimals: ['1.414', '0'], polynomial: 'x^2 - 2', multiplicity: 1 },
      { decimals: ['0', '-2.000'], polynomial: 'x^2 + 4', multiplicity: 1 },
      { decimals: ['0', '2.000'], polynomial: 'x^2 + 4', multiplicity: 1 },
    ]);
  });

  test('over other fields they are those of the field', () => {
    expect(`${roots('(x^2 - t)*(t*x - 1)^2')}`).toBe('1/t (multiplicity 2)');
    expect(`${roots('x^2 + 1', { modulus: 7 })}`).toBe('no roots in F_7');
    expect(roots('3').roots).toEqual([]);
  });
});

describe('groebner', () => {
  test.each([
    [['x^2 + y^2 - 5', 'x*y = 2'], { order: 'lex' }, ['y^4 - 5*y^2 + 4', 'x + 1/2*y^3 - 5/2*y'], 0],
    ['x - t^2, y - t^3', { order: 'lex', variables: 't, x, y' }, ['x^3 - y^2', 't*y - x^2', 't*x - y', 't^2 - x'], 1],
    ['[x^100 - 1, y^200 - 1]', { order: 'lex' }, ['y^200 - 1', 'x^100 - 1'], 0],
    ['x^2 - a, x*y - 1', { variables: ['x', 'y'] }, ['x - a*y', 'y^2 - 1/a'], 0],
    ['x, x + 1', {}, ['1'], -1],
  ] as const)('of %j with %j', (polynomials, options, basis, dimension) => {
    expect(groebner(polynomials, options)).toMatchObject({ basis, dimension });
  });

  test('a change of order is limited by its zeros', () => {
    const withLimit = (zeros: number) => groebner('x^2 + y^2 - 5, x*y - 2', { order: 'lex', limits: { zeros } });
    expect(withLimit(4).basis).toHaveLength(2);
    expect(() => withLimit(3)).toThrow('zeros');
  });
});

test('a number factors into primes, and stays the unit', () => {
  expect(['360', '-1', '-3/40'].map((text) => `${factor(text)}`)).toEqual(['2^3*3^2*5', '-1', '-3/(2^3*5)']);
  expect(factor('-3/4').toJSON()).toEqual({
    unit: '-3/4',
    factors: [],
    primes: [
      { prime: '3', exponent: 1 },
      { prime: '2', exponent: -2 },
    ],
    base: 'Q',
  });
  expect(`${factor('360', { modulus: 7 })}`).toBe('3');
});

test.each([
  [{ op: 'gcd', polynomials: [] }, 'invalid', /at least one/],
  [{ op: 'gcd', polynomials: ['x', 'x'], ring: 'IntegerMod(6)' }, 'unsupported', /no gcds/],
  [{ op: 'resultant', polynomials: ['x'] }, 'invalid', /two polynomials, not 1/],
  [{ op: 'resultant', polynomials: ['a*b', 'b + c'] }, 'invalid', /which of a, b, c/],
  [{ op: 'discriminant', polynomial: '5' }, 'invalid', /constant/],
  [{ op: 'roots', polynomial: '0' }, 'invalid', /zero polynomial/],
  [{ op: 'roots', polynomial: 'x', digits: 0 }, 'invalid', /digits/],
  [{ op: 'roots', polynomial: 'x', digits: 5, modulus: 7 }, 'unsupported', /digits/],
  [{ op: 'groebner', polynomials: ['x'], order: 'lx' }, 'invalid', /did you mean "lex"\?$/],
  [{ op: 'facotr' }, 'invalid', /did you mean "factor"\?$/],
  [{ op: 'expand', polynomial: 'x', ring: 'zmodp(7)' }, 'invalid', /did you mean "ZmodP"\?$/],
  [{ op: 'integrate' }, 'invalid', /groebner[^?]*$/],
])('%j is %s', (job, code, message) => {
  expect(() => ask(job)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

test('a third polynomial is not taken for options', () => {
  expect(() => gcd('x', 'y', 'z' as never)).toThrow('as a list');
});
