import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Integer } from '../../../domains/index.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/index.ts';
import { polynomialWithRoots } from '../../../categories/index.ts';
import { roundBalls } from '../../../domains/complex/ball-polynomials.ts';
import {
  type Ball,
  ComplexBalls,
  complexRoots,
  isolateRoots,
  toDecimals,
} from '../../../packages/complex-roots/index.ts';
import { parse } from '../../../packages/parsing/index.ts';

const Zx = UnivariatePolynomial(Integer, 'x');
const printed = (text: string, digits: number) =>
  isolateRoots(parse(Zx, text))
    .map((root) => toDecimals(root, digits).join(' '))
    .sort();

describe('ball arithmetic', () => {
  it('encloses products and quotients of points on the rims', () => {
    const B = ComplexBalls(8);
    const ball = fc.record({ re: fc.bigInt(-9999n, 9999n), im: fc.bigInt(-9999n, 9999n), radius: fc.bigInt(0n, 300n) });
    const angle = fc.nat(62).map((k) => k / 10);
    const rim = (a: Ball, t: number) => [
      Number(a.re) + Number(a.radius) * Math.cos(t),
      Number(a.im) + Number(a.radius) * Math.sin(t),
    ];
    const holds = (a: Ball, re: number, im: number) => Math.hypot(Number(a.re) - re, Number(a.im) - im) <= a.radius;
    const property = fc.property(ball, ball, angle, angle, (a, b, s, t) => {
      const [[p, q], [x, y], quotient] = [rim(a, s), rim(b, t), B.div(a, b)];
      const norm = (x * x + y * y) / 256;
      expect(holds(B.mul(a, b), (p * x - q * y) / 256, (p * y + q * x) / 256)).toBe(true);
      if (quotient) expect(holds(quotient, (p * x + q * y) / norm, (q * x - p * y) / norm)).toBe(true);
    });
    fc.assert(property, { seed: 8, numRuns: 1000 });
  });
});

describe('complex roots', () => {
  it('prints known digits', () => {
    expect(printed('x^2-2', 40)[1]).toBe('1.4142135623730950488016887242096980785697 0');
    expect(printed('x^2*(x^2+x+1)^2', 5)).toEqual(['-0.50000 -0.86603', '-0.50000 0.86603', '0 0']);
    expect(printed('7', 5)).toEqual([]);
    expect(() => isolateRoots([])).toThrow('zero polynomial');
  });

  it('adds a digit at a tie, and keeps the digits of small numbers', () => {
    expect(printed('(8*x-1)*(10*x-1)', 2)).toEqual(['0.10 0', '0.125 0']);
    expect(printed('(3*10^400*x-1)*(x-10^400)', 3)).toEqual([`0.${'0'.repeat(400)}333 0`, `1${'0'.repeat(400)}.000 0`]);
  });

  it('parts a conjugate pair that hugs the real axis', () => {
    const [one, gap] = [`1.${'0'.repeat(60)}`, `0.${'0'.repeat(59)}1`];
    expect(printed('10^120*(x-1)^2+1', 60)).toEqual([`${one} -${gap}`, `${one} ${gap}`]);
  });

  const wilkinson = Array.from({ length: 40 }, (_, k) => `(x-${k + 1})`).join('*');
  it.each([wilkinson, 'x^30-2*(1000*x-1)^2', 'x^100-1', '10^90*(x-1)^7-1'])(
    'multiplies back to polynomial %#',
    (text) => {
      const [f, B] = [parse(Zx, text), ComplexBalls(600)];
      expect(roundBalls(B, polynomialWithRoots(B, complexRoots(f, B.bits)), f.at(-1)!)).toEqual(f);
    },
  );
});
