import { expect, it } from 'vitest';
import { runExample } from '../support/examples.ts';

it('replays the three families of Noonburg’s system', async () => {
  const text = await runExample('noonburg-system');
  for (const part of [
    '21 solutions = 3 + 6 + 12, for general alpha',
    'Excluded: alpha = 0 or 49*alpha^3 - 27 = 0',
    'e1 = 0, e2 = alpha, e3 = -1',
    '2*t^3 + 9*alpha*t - 27',
    'e2 = 1/3*t^2',
    'e3 = -1/6*alpha*t + 1/2',
    '2*alpha*t^4 - 2*t^3 + 9*alpha^2*t^2 - 36*alpha*t + 4*alpha^3 + 27',
    'e2 = (18*alpha*t^3 + 42*alpha^3*t^2 - 18*t^2 + 93*alpha^2*t + 70*alpha^4 - 243*alpha)/(98*alpha^3 - 54)',
    '9 solutions = 3 + 6',
  ]) {
    expect(text).toContain(part);
  }
});

it('replays the family of the cyclic 4-roots', async () => {
  const text = await runExample('cyclic-4-family');
  const parts = ['For any e2, 8 solutions', 'roots of T^4 + e2*T^2 + 1', 'so that x1*x2 + x2*x3 + x1*x4 + x3*x4 = 0'];
  for (const part of parts) expect(text).toContain(part);
});

it('replays the quarter turn, with its 48 solutions and its eliminant', async () => {
  const text = await runExample('rotation-system');
  expect(text).toContain('48 solutions: 12 orbits of 4');
  expect(text).toContain('2*e2^6 + 3*e2^5 - e2^3 + 4 = 0');
  expect(text).toContain('4*x1^48 - 24*x1^44 + 69*x1^40 - 125*x1^36');
});

it('replays the cyclic roots', async () => {
  const text = await runExample('cyclic-roots');
  // The thesis has e2 (e2^5 + 3125) = 0 for n = 5. For n = 6 its power sum -2 e2 has the cube 5832, or is a root of
  // t^7 + 2160 t^4 - 1728 t, which gives e2^6 - 270 e2^3 - 27 = (e2^2 - 6 e2 - 3)(e2^4 + 6 e2^3 + 39 e2^2 - 18 e2 + 9).
  const five = ['70 solutions = 20 + 50', 'roots of T^5 - 1', 'e2 = -5, e3 = -5', 't^4 - 5*t^3 + 25*t^2 - 125*t + 625'];
  const six = ['156 solutions', 'e2 = -9', 'e2^2 - 6*e2 - 3', 'e2^4 + 6*e2^3 + 39*e2^2 - 18*e2 + 9'];
  // Lazard's cases: 1a, 1b and 2 for n = 5, and i to v for n = 6.
  const lazard = [
    ...['e1 = 2, e2 = 1, e3 = -3, e4 = 1', 'e1 of t^2 + t - 1', 'e1 of t^2 - 4*t - 1'],
    ...['x1 = -1, e1 = -1, e2 = 1, e3 = 1, e4 = 1', 'e1 of t^2 + 2*t - 2', 'e4 = -t - 3', 'x1 of t^2 + 4*t + 1'],
    ...['x1 of t^4 + 4*t^3 - 6*t^2 + 4*t + 1', 'e2 = 1/4*t^3 + 3/4*t^2 - 3/4*t - 1/4'],
  ];
  for (const part of [...five, ...six, ...lazard]) expect(text).toContain(part);
});
