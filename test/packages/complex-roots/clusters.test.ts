import { expect, test } from 'vitest';
import { Integer, UnivariatePolynomial } from '../../../domains/index.ts';
import { polynomialWithRoots } from '../../../categories/index.ts';
import { roundBalls } from '../../../domains/complex/ball-polynomials.ts';
import { ComplexBalls, complexRoots } from '../../../packages/complex-roots/index.ts';
import { parse } from '../../../packages/parsing/index.ts';

const Zx = UnivariatePolynomial(Integer, 'x');

test.each([
  'x^15-2(10^400 x-1)^2',
  'x^9-2(10^100 x-1)^5',
  'x^10+2(10^100 x^2+1)^2',
  '10^400(x^3-2)^4-3',
  '(x-10^400)^3-2',
  '(x-1)((x-1)^2*10^900-2)((x-1)^3*10^300-2)(x-10^500)',
  // Around the range of a double, and of its square.
  ...[511, 513, 1023, 1025, 1075].flatMap((e) => [`(x^2-2^${e})(x-1)`, `(2^${e} x-1)(2^${e} x-3)(x+1)`]),
])('the roots of %s take few sweeps, and multiply back', (text) => {
  const [f, B] = [parse(Zx, text), ComplexBalls(6000)];
  let sweeps = 0;
  const onProgress = ({ stage }) => void (sweeps += Number(stage === 'isolating the roots'));
  expect(roundBalls(B, polynomialWithRoots(B, complexRoots(f, B.bits, { onProgress })), f.at(-1))).toEqual(f);
  expect(sweeps).toBeLessThan(150);
});
