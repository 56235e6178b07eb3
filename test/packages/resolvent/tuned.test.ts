import { describe, expect, it } from 'vitest';
import { charpoly, resolvent } from '../../../api/resolvent/calls.ts';
import { mod } from '../../../domains/numbers/integer-arithmetic.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import type { Team } from '../../../foundation/control.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { planResolvent } from '../../../packages/resolvent/tuned/plan.ts';
import { INTEGERS, prepare } from '../../../packages/resolvent/tuned/prepare.ts';
import { rootSizes } from '../../../packages/resolvent/tuned/root-sizes.ts';
import {
  integralResolvent,
  rationalResolvent,
  resolventModulo,
  resolventTexts,
} from '../../../packages/resolvent/tuned/run.ts';
import { knownResolvent } from './tuned-oracle.ts';

const random = seededRandom(3);
const known = Array.from({ length: 80 }, () => knownResolvent(random));
const linear = (...coefficients: bigint[]) =>
  coefficients.map((coefficient, v) => ({ coefficient, exponents: coefficients.map((_, w) => Number(v === w)) }));

describe.each(['roots', 'power-sums'] as const)('the route by %s', (route) => {
  it('gives the product over the orbit, within its bounds', () => {
    for (const { problem, expected } of known) {
      const plan = planResolvent({ ...problem, route });
      expect(integralResolvent(plan)).toEqual(expected);
      expect(resolventTexts(plan)).toEqual(expected.map(String));
      expect(expected.filter((c, k) => log2Magnitude(c) >= plan.bits[k])).toEqual([]);
    }
  });

  it.each([5n, 101n, 65537n, 2n ** 30n - 35n, 2n ** 61n - 1n])('works modulo %s', (p) => {
    for (const { problem, expected } of known.slice(0, 40)) {
      expect(resolventModulo(prepare({ ...problem, route }, INTEGERS), p)).toEqual(expected.map((c) => mod(c, p)));
    }
  });

  it('takes the true roots of polynomials that are not monic, and reduces fractions', () => {
    // f(-6x) has the roots r/-6, and the invariant is scaled to have 1/10 of its old values at them.
    for (const { problem, expected } of known.slice(40)) {
      const polynomials = problem.polynomials.map((f) => f.map((c, k) => c * (-6n) ** BigInt(k)));
      const invariant = problem.invariant.map(({ coefficient, exponents }) => ({
        coefficient: coefficient * (-6n) ** BigInt(exponents.reduce((a, b) => a + b)),
        exponents,
      }));
      const plan = planResolvent({ polynomials, invariant, denominator: 10n, route });
      expect(rationalResolvent(plan)).toEqual(expected.map((c, k) => Rational.fraction(c, 10n ** BigInt(k))));
    }
  });
});

describe('the tuned route', () => {
  const large = { polynomials: [[3n, -1n, 4n, 1n, -5n, 9n, 2n, -6n, 5n, 1n]], invariant: linear(1n, 2n, 5n) };

  it('agrees with itself by both routes, at a degree that takes transforms', () => {
    const [byRoots, bySums] = (['roots', 'power-sums'] as const).map((route) => planResolvent({ ...large, route }));
    expect([byRoots.shape === undefined, bySums.shape === undefined, byRoots.degree]).toEqual([true, false, 504]);
    expect(resolventTexts(byRoots)).toEqual(resolventTexts(bySums));
  });

  it('builds a field for the roots when no factor has one', () => {
    // Most primes leave these five polynomials with factors of coprime degrees.
    const polynomials = [2, 3, 4, 5, 7].map((n) => [-1n, -1n, ...Array<bigint>(n - 2).fill(0n), 1n]);
    const exponents = Array.from({ length: 21 }, (_, v) => Number([0, 2, 5, 9, 14].includes(v)));
    const problem = { polynomials, invariant: [{ coefficient: 1n, exponents }] };
    const [byRoots, bySums] = (['roots', 'power-sums'] as const).map((route) => planResolvent({ ...problem, route }));
    expect(resolventTexts(byRoots)).toEqual(resolventTexts(bySums));
  });

  it('gives the same answer when a team takes the parts as clones', () => {
    const names: string[] = [];
    const team: Team = {
      size: 3,
      map: (work, inputs) => (
        names.push(work.name),
        structuredClone(structuredClone(inputs).map((input) => work.run(input)))
      ),
    };
    const plan = { ...planResolvent({ ...large, denominator: 6n }), work: Infinity };
    expect(resolventTexts(plan, { team })).toEqual(resolventTexts(plan));
    expect(names).toEqual(['resolvent residues', 'resolvent texts']);
  });

  it('stops when aborted, and is sound afterwards', () => {
    const controller = new AbortController();
    const onProgress = ({ done = 0 }) => done > 100 && controller.abort(new Error('enough'));
    expect(() => resolventTexts(planResolvent(large), { signal: controller.signal, onProgress })).toThrow('enough');
    expect(resolvent('x^4+x^3+2', 'x3*x4+x1*x2').resolvent).toBe('y^3 - 8*y - 2');
  });

  it("refuses beforehand what would pass a limit or the engine's cap", () => {
    const huge = {
      polynomials: [[1n << 1500n, 1n, 0n, 0n, 0n, 0n, 0n, 1n]],
      invariant: linear(1n, 2n, 3n, 4n, 5n, 6n),
    };
    expect(() => planResolvent(huge, { limits: { polynomialBits: 1e9 } })).toThrow(/polynomialBits/);
    expect(() => planResolvent(huge, { limits: { numberBits: 1e5, polynomialBits: 1e10 } })).toThrow(/numberBits/);
    const plan = planResolvent(huge, { limits: { polynomialBits: 1e10 } });
    expect(() => resolventTexts(plan)).toThrow(expect.objectContaining({ code: 'limit' }));
  });

  it('bounds products of the largest roots closely', () => {
    // The roots are 1000, -30, 30, 2 and 0.
    const sizes = rootSizes([0n, -1800000n, 901800n, 1100n, -1002n, 1n]);
    [1000, 30000, 900000, 1800000].forEach((product, k) => {
      const excess = sizes.slice(0, k + 1).reduce((a, b) => a + b) - Math.log2(product);
      expect(excess).toBeGreaterThan(0);
      expect(excess).toBeLessThan(0.5);
    });
  });

  it('raises the resolvent to the characteristic polynomial', () => {
    expect(charpoly('x^3-2', 'x1').charpoly).toBe('y^6 - 4*y^3 + 4');
    expect(charpoly(['2x^2-1', 'x^2+1'], 'x1').charpoly).toBe('y^4 - y^2 + 1/4');
    expect(charpoly('x^3-2', '1').charpoly).toBe('y^6 - 6*y^5 + 15*y^4 - 20*y^3 + 15*y^2 - 6*y + 1');
  });

  it('leaves long coefficients with few permutations to the generic method', () => {
    expect(resolvent('x^2-2^5000', 'x1-x2').resolvent).toBe(`y^2 - ${1n << 5002n}`);
  });

  it('leaves a long lift to the generic method', () => {
    // The roots are ±2^30, and 2^61 is 1.
    const { resolvent: text } = resolvent('x^2-2^60', 'x1^61001', { modulus: 2n ** 61n - 1n });
    expect(text).toBe(`y^2 + ${2n ** 60n - 1n}`);
  });

  it('takes the orbit of the invariant as reduced', () => {
    expect(resolvent('x^3+x+1', 'x1+3*x2', { modulus: 2 }).resolvent).toBe('y^3 + y + 1');
    expect(resolvent('3x^2+x+1', 'x1', { modulus: 5 }).resolvent).toBe('y^2 + 2*y + 2');
  });
});

describe('parameters', () => {
  const cases: [string[], string][] = [
    [['x^5+a*x+b'], 'x1*x2+x3'],
    [['x^6+a*x+b'], 'x1*x2+x3*x4+x5*x6'],
    [['x^4-a*x^3+b*x^2-c*x+1'], 'x1*x2-x3*x4'],
    [['x^4+(a^2-1)*x^3+a^5*x'], 'x1^2+2*x2'],
    [['3*x^3+a*x/2-b^2'], 'x1/5+x2^2'],
    [['x^3-x-1'], 'a*x1+b*x2+c'],
    [['x^2+a', 'x^3+b*x+c'], 'x1*x3+a*x4'],
    [['x^2+a'], 'a^2+b'],
    [['a*x^3+b*x+c'], 'x1-x2/a'],
  ];
  const specialised = (text: string) =>
    text.replaceAll('a', '(1009)').replaceAll('b', '(-733)').replaceAll('c', '(421)');

  it.each(cases)('specialise rightly in %s with %s', (polynomials, invariant) => {
    for (const modulus of [undefined, 7]) {
      // The resolvent of a root is the polynomial itself, which reads the specialised answer back.
      const general = resolvent(polynomials, invariant, { modulus }).resolvent;
      const special = resolvent(polynomials.map(specialised), specialised(invariant)).resolvent;
      const reread = (text: string) => resolvent(text, 'x1', { modulus }).resolvent;
      expect(reread(specialised(general))).toBe(reread(special));
    }
  });
});
