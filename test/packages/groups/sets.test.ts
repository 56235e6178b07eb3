import { expect, test } from 'vitest';
import { seededRandom } from '../../../foundation/random.ts';
import { symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import { disjoint, galoisGroup } from '../../../index.ts';
import { onSets, Orbit } from '../../../domains/groups/orbit.ts';
import { setNumbering } from '../../../packages/groups/set-numbering.ts';

test.each([
  [16, 8],
  [17, 8],
  [31, 2],
  [32, 2],
  [33, 2],
  [54, 2],
  [65, 2],
  [74, 3], // 64,824 sets
  [75, 3], // 67,525 sets
])('among %i points, the image of each set of %i is found', (n, k) => {
  const G = symmetricGroup(n);
  const orbit = Orbit.of(G, [...Array(k).keys()], onSets);
  const number = setNumbering(orbit.values, n);
  const sigma = G.random(seededRandom(n));
  const points = orbit.values.flat();
  expect(orbit.values.map((_, i) => number(sigma, points, k * i))).toEqual(orbit.induced(sigma));
});

// The two septics have one splitting field, with the group of order 168, and x^n - x - 1 has the group S_n.
const TWINS = '(x^7-7x+3)(x^7-7x-3)';
const factorial = (n: number): bigint => (n === 0 ? 1n : BigInt(n) * factorial(n - 1));

test.each([[[17]], [[18]], [[19]], [[20]], [[10, 8]]])(
  'the twin septics stay twins beside symmetric groups of degrees %j',
  (degrees) => {
    const { order } = galoisGroup(degrees.map((n) => `(x^${n}-x-1)`).join('') + TWINS);
    expect(order).toBe(degrees.reduce((product, n) => product * factorial(n), 168n));
  },
);

test('a common subfield is found at 32 roots', () => {
  expect(disjoint('(x^18-x-1)(x^7-7x+3)', 'x^7-7x-3')).toMatchObject({ disjoint: false, intersection: 168n });
});
