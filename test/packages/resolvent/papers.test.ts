import { describe, expect, test, vi } from 'vitest';
import {
  DistributedMultivariatePolynomial,
  Integer,
  SparseMultivariatePolynomial,
  UnivariatePolynomial,
  ZmodP,
} from '../../../domains/index.ts';
import { moduli, resolvent } from '../../../index.ts';
import { CauchyModuliResolvent, newtonRoot, parse, polynomialRoot, yunRoot } from '../../../packages/index.ts';
import { eliminationSteps } from '../../../packages/resolvent/methods/elimination-order.ts';
import { normalProblem } from '../../../packages/resolvent/normal-problem.ts';
import { runExample } from '../../support/examples.ts';
import { checkCase, readCases } from './cases.ts';

const METHODS = ['auto', 'cauchy', 'lagrange', 'soicher', 'power-sums', 'modular'];
const U = UnivariatePolynomial(Integer);
const NAMES = ['x1', 'x2', 'x3', 'x4', 'x5', 'y'];
const P = SparseMultivariatePolynomial(Integer, NAMES);
const section8B = readCases('papers').find(({ id }) => id === 'section-8B')!;

describe.each(['recursive', 'distributed'])('cauchy, %s', (representation) => {
  test.each([...readCases('papers'), ...readCases('edges')])('$id', (job) =>
    checkCase(job, { method: 'cauchy', representation }),
  );
});

describe('corrections to Rennert and Valibouze', () => {
  test('Example 7.3 swaps its polynomials', () => {
    const printed = 'y^4 + 13185*y^3 - 138809523*y^2 + 200429193960*y + 316431786384576';
    const [f, g] = ['x^2+5*x-89', 'x^2-9*x-23'];
    expect(`${resolvent([g, f], 'x1*x3+x2*x4^3', { method: 'cauchy' })}`).toBe(printed);
    expect(`${resolvent([f, g], 'x1*x3+x2*x4^3', { method: 'cauchy' })}`).not.toBe(printed);
  });

  test('section 8B has five extraneous powers, which are derived', () => {
    const [f, theta] = [parse(U, section8B.polynomials[0]), parse(P, section8B.invariant)];
    expect(CauchyModuliResolvent(P).extraneousPowers(f, theta)).toEqual([1, 1, 1, 1, 5]);
  });

  test.each(METHODS)('Algorithm 6.10 must end at the resolvent when reduction removes variables: %s', (method) => {
    expect(`${resolvent('x^3+2*x+1', 'x1*(x1+x2+x3)', { method })}`).toBe('y^3');
    expect(`${resolvent('x^3+2*x+1', 'x1*(x1+x2+x3)', { method, root: 'miller', truncation: false })}`).toBe('y^3');
  });

  test('the i-th modulus has degree i in xi, and the last is f', () => {
    expect(moduli('x^3+2*x+1').moduli).toEqual(['x1 + x2 + x3', 'x2^2 + x2*x3 + x3^2 + 2', 'x3^3 + 2*x3 + 1']);
  });
});

describe('corrections to Lehobey', () => {
  test.each(METHODS)('Lemma 4.11: a stabilizer can be diagonal: %s', (method) => {
    expect(`${resolvent(['x^2-2', 'x^2-3'], 'x1*x3+x2*x4', { method })}`).toBe('y^2 - 24');
  });

  test("2.5.2: Yun's root keeps multiplicities", () => {
    const q = parse(U, 'x^3 (x-1)^2 (x-2)^3 (x^2+1)');
    expect(polynomialRoot(Integer, U.pow(q, 3), 3, yunRoot)).toEqual(q);
  });

  test("2.5.5: Newton's step is ((r-1) u + p / u^(r-1)) / r", () => {
    const q = parse(U, 'x^6 - 3x^5 + x^2 - 7');
    expect(polynomialRoot(Integer, U.pow(q, 5), 5, newtonRoot)).toEqual(q);
  });

  test.each([4, 5, 6])('3.6: x1*x2+x3*x4 has degree n(n-1)(n-2)(n-3)/8 for n = %i', (n) => {
    expect(resolvent(`x^${n}-2`, 'x1*x2+x3*x4', { method: 'soicher' }).degree).toBe(
      (n * (n - 1) * (n - 2) * (n - 3)) / 8,
    );
  });

  test('appendix A.2 takes roots of index 1, 2 and 3', async () => {
    const printed = await runExample('appendix-a');
    const last = 't^10 - 3*a*t^6 + 11*b*t^5 - 4*a^2*t^2 - 4*a*b*t - b^2';
    expect(printed).toContain('x1 + x2: t^10 - 3*a*t^6 - 11*b*t^5 - 4*a^2*t^2 + 4*a*b*t - b^2');
    expect(printed).toContain(`x1 + x2 + x3: ${last}`);
    expect(printed).toContain('f4 = x4^4 + x4^3*x5 + x4^2*x5^2 + x4*x5^3 + x5^4 + a');
    expect(printed.split('\n').filter((line) => line.startsWith('root'))).toEqual([
      'root of index 1: t^3 - 2*x4*t^2 - 2*x5*t^2 + 2*x4^2*t + 3*x4*x5*t + 2*x5^2*t - x4^2*x5 - x4*x5^2',
      'root of index 2: t^6 - 3*x5*t^5 + 5*x5^2*t^4 - 5*x5^3*t^3 - 4*a*t^2 + 2*x5^5*t + 4*a*x5*t - x5^6 - a*x5^2',
      `root of index 3: ${last}`,
    ]);
  });
});

test('renumbering takes the roots early', () => {
  const invariant = P.terms(parse(P, '2*x1 + x2 + x3'));
  const problem = normalProblem({ ring: Integer, polynomials: [parse(U, 'x^3 - 2')], invariant });
  const degrees = (renumbering: boolean) => eliminationSteps(problem, renumbering).map((step) => step.degree);
  expect([degrees(false), degrees(true)]).toEqual([
    [1, 2, 3],
    [1, 1, 3],
  ]);
});

describe('CauchyModuliResolvent', () => {
  const f = parse(U, 'x^4 + x^3 + 2');

  test('runs in any monomial order, with y anywhere', () => {
    const D = DistributedMultivariatePolynomial(Integer, ['y', 'x4', 'x3', 'x2', 'x1'], 'degrevlex');
    const [DRES, theta] = [CauchyModuliResolvent(D), parse(D, 'x1*x2 + x3*x4')];
    expect(DRES.resolvent(f, theta)).toEqual(parse(D, 'y^3 - 8y - 2'));
    expect(DRES.characteristicPolynomial(f, theta)).toEqual(parse(D, '(y^3 - 8y - 2)^8'));
    expect(DRES.moduli(f).at(-1)).toEqual(parse(D, 'x1^4 + x1^3 + 2'));
    expect(DRES.reduce(f, parse(D, 'x1*x2*x3*x4'))).toEqual(parse(D, '2'));
    expect(DRES.multiResolvent([parse(U, 'x^2-2'), parse(U, 'x^2-3')], parse(D, 'x1*x3+x2*x4'))).toEqual(
      parse(D, 'y^2-24'),
    );
  });

  test('serves characteristic 2', () => {
    const D = SparseMultivariatePolynomial(ZmodP(2), NAMES);
    expect(D.format(CauchyModuliResolvent(D).resolvent([1, 1, 0, 0, 1], parse(D, 'x1*x2 + x3*x4')))).toBe('y^3 + 1');
  });

  test('refuses a variable that is no root', () => {
    expect(() => CauchyModuliResolvent(P).resolvent(f, parse(P, 'x5'))).toThrow('x5 is not one of the 4 roots');
    expect(() => CauchyModuliResolvent(P).resolvent(f, parse(P, 'x1 + y'))).toThrow('y is not one of the 4 roots');
  });
});

describe('examples', () => {
  test('section 8B, directly and through the registry', async () => {
    const Y = UnivariatePolynomial(Integer, 'y');
    const expected = Y.format(parse(Y, section8B.expect.resolvent!));
    expect(await runExample('section-8b-direct')).toBe(`extraneous powers: 1, 1, 1, 1, 5\n${expected}`);
    expect(await runExample('section-8b-registry')).toBe(`${expected}\n${expected}`);
  });

  test('a third representation', async () => {
    const printed = await runExample('hashed-polynomials');
    expect(printed.match(/\([1-9]\d* products\)/g)).toHaveLength(4);
    expect(printed).toMatch(/^\d\d laws hold\ny\^3 - 8\*y - 2\ny\^10 - 3\*a\*y\^6 - 11\*b/);
  });

  test('the tables of section 9', async () => {
    vi.stubEnv('CELL_SECONDS', '0.005');
    const printed = await runExample('section-9-tables').finally(() => vi.unstubAllEnvs());
    const degrees = [...printed.matchAll(/^\S+ +(\d+)(?: +(?:\*|\d+ ms)){5}$/gm)].map((row) => Number(row[1]));
    expect(degrees).toEqual([120, 120, 60, 60, 40, 30, 12, 6, 90, 210, 210, 210, 35, 6, 3, 36, 144, 144]);
  });
});
