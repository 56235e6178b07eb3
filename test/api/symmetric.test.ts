import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { type Field, seededRandom } from '../../categories/index.ts';
import { Rational, ZmodP } from '../../domains/index.ts';
import { symmetric, type SymmetricOptions } from '../../index.ts';
import { evaluate } from '../../packages/parsing/evaluate.ts';
import { parseExpression } from '../../packages/parsing/parser.ts';

const xs = (n: number) => Array.from({ length: n }, (_, i) => `x${i + 1}`);
const pairs = (n: number, text: (a: string, b: string) => string) =>
  xs(n).flatMap((a, i) => xs(i).map((b) => text(b, a)));
const differences = (n: number, k: number) => pairs(n, (a, b) => `(${a}-${b})^${k}`).join('*');

/** Compares the answer with the text at a random point. */
function expectRight(text: string, variables: string[], K: Field<unknown> = Rational, options: SymmetricOptions = {}) {
  const random = seededRandom(5);
  const point = new Map([...variables, 't'].map((name) => [name, K.fromInteger(BigInt(random.below(2 ** 30)))]));
  const e = variables.reduce(
    (list, x) => [...list, K.zero].map((c, k) => K.add(c, K.mul(list[k - 1] ?? K.zero, point.get(x)))),
    [K.one],
  );
  const valueOf = (source: string) =>
    evaluate(parseExpression(source).expression, K, (name) => point.get(name) ?? e[Number(name.slice(1))]);
  expect(valueOf(symmetric(text, { variables, ...options }).elementary)).toEqual(valueOf(text));
}

const cases = readFileSync('test/cases/symmetric.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe('right answers', () => {
  test.each(cases.filter((job) => !job.expect.error))('$id', (job) => expectRight(job.polynomial, job.variables));

  test.each<[string, number]>([
    [differences(5, 6), 5],
    [`(${differences(4, 1)})^2 / 3 - 1`, 4],
    [`-${differences(4, 3)}*${pairs(4, (a, b) => `(${a}^2-${b}^2)`).join('')}`, 4],
    [pairs(7, (a, b) => `(${a}+${b})`).join(''), 7],
    [pairs(4, (a, b) => `(t-${a}*${b})`).join(''), 4],
    [pairs(7, (a, b) => `(${a}-${b})^12`).join('+'), 7],
    [
      xs(25)
        .map((x) => `(1+${x}^2)`)
        .join(''),
      25,
    ],
    [
      xs(6)
        .map((x) => `(${xs(6).join('+')}-2*${x})`)
        .join(''),
      6,
    ],
    [
      xs(4)
        .map((x) => `${x}^3*(${xs(4).join('+')}-${x})^2`)
        .join('+'),
      4,
    ],
    [`(${xs(30).join('+')})^100 + x1*x1 + x2^2 + ${xs(30).slice(2).join('^2+')}^2`, 30],
    ['x1^300 + x2^300', 2],
    ['(x1+x2+x3)(x1^2-x2^2) + (x2-x1)(x1+x2)(x1+x2+x3) + x1 x2 x3', 3],
    ['(x1^5-x2^5)/(x1-x2)', 2],
    ['(x1+x2)/(t+1) + 2^-1', 2],
    ['(x1-x2)^0 + 0*x1 + (x1-x1)^3*x2', 2],
    ['(x1-2)^3', 1],
  ])('shape %#', (text, n) => expectRight(text, xs(n)));

  test('symmetry is judged modulo the prime', () => {
    expect(symmetric('x + 3y', { modulus: 2 }).elementary).toBe('e1');
    expect(symmetric(differences(3, 1), { modulus: 2 }).elementary).toBe('e1*e2 + e3');
    expectRight(differences(4, 2), xs(4), ZmodP(1000003), { modulus: 1000003 });
  });

  test('other bases, sets of variables and long names', () => {
    expect(symmetric('x y z', { basis: 'power' }).power).toBe('1/6*p1^3 - 1/2*p1*p2 + 1/3*p3');
    expect(`${symmetric('(x+y+z)^2', { basis: 'monomial' })}`).toBe('M(2) + 2*M(1,1)');
    expect(`${symmetric('(a-u)(a-v)(b-u)(b-v)', { variables: 'a,b; u,v' })}`).toBe(
      'e1^2*f2 - e1*e2*f1 - e1*f1*f2 + e2^2 + e2*f1^2 - 2*e2*f2 + f2^2',
    );
    expect(symmetric('left^2 + right^2', { variables: ['left', 'right'] }).toLatex()).toBe('e_{1}^{2} - 2 e_{2}');
    expect(`${symmetric('x_1 x2 x[3]', { variables: ['x[1]', 'x_{2}', 'x₃'] })}`).toBe('e3');
    expect(`${symmetric('7')}`).toBe('7');
  });
});

describe('refusals', () => {
  test.each<[string, SymmetricOptions, string, string]>([
    ['x1^2+x2', {}, 'invalid', '(1,2) of x1 and x2'],
    ['a+b', { variables: 'a,b,c' }, 'invalid', '(2,3) of b and c'],
    [differences(12, 1), {}, 'invalid', '(1,2)'],
    // It vanishes on all of F_2^2, so no point can tell.
    ['x^2 + x', { variables: 'x,y', modulus: 2 }, 'invalid', '(1,2)'],
    ['1/x + 1/y', {}, 'invalid', 'not defined'],
    ['e1*(x+y)', { variables: 'x,y' }, 'invalid', 'parameter e1'],
    ['x+y', { variables: 'x,x' }, 'invalid', 'x'],
    ['x+y', { variables: [] }, 'invalid', 'no variable'],
    ['x+y', { variables: 'x,2y' }, 'invalid', '2y'],
    ['x+y', { modulus: 6 }, 'invalid', 'not prime'],
    ['x+', {}, 'syntax', 'position'],
    [differences(14, 2), {}, 'limit', 'terms'],
    [
      xs(90)
        .map((x) => `${x}^90`)
        .join('+'),
      {},
      'limit',
      'terms',
    ],
    [
      `(${xs(9)
        .map((x) => `${x}^9`)
        .join('+')})^50`,
      {},
      'limit',
      'terms',
    ],
  ])('case %#', (text, options, code, message) => {
    expect(() => symmetric(text, options)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
  });
});
