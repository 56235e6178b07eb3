import { describe, expect, test } from 'vitest';
import { onSets, Orbit } from '../../../domains/groups/orbit.ts';
import { galoisGroup } from '../../../index.ts';
import { rationalGround } from '../../../packages/galois/grounds/rationals.ts';
import { trivialProducts } from '../../../packages/galois/layered/square-classes.ts';
import { casesOf, labelByLayers, polynomialWith } from './cases.ts';

test.each(casesOf('16-24').flatMap((c, i) => (i % 17 === 0 ? [[c.id, c]] : [])))(
  '%s',
  (_, { polynomial, expect: expected }) => {
    expect(galoisGroup(polynomial).toJSON()).toMatchObject({ ...expected, proven: true });
  },
);

// Affine and almost simple groups on the blocks, diagonals with and without a twist, and deep abelian layers.
test.each(['5T3', '6T12', '8T48', '9T26', '10T40', '12T219', '12T296', '14T52', '15T83'])(
  'the descent by layers finds %s, as the table does',
  (label) => expect(labelByLayers(polynomialWith(label))).toBe(label),
);

test.each([
  ['x^16 + 1', '16T5', 16n],
  ['x^17 - 7', '17T5', 272n],
  ['x^27 - 7', '27T176', 486n],
  ['x^32 - 7', null, 512n],
  ['(((x^2 + 1)^2 + 1)^2 + 1)^2 + 1', '16T1823', 32768n],
])('%s has the group %s', (polynomial, label, order) => {
  expect(galoisGroup(polynomial)).toMatchObject({ label, order, transitive: true });
});

test('the generators act on the printed roots, so that sums over their orbits are integers', () => {
  const { group, roots } = galoisGroup('x^18 - x^6 - 1');
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  for (const set of [
    [0, 1, 2],
    [0, 5, 11],
    [2, 3, 9, 17],
  ]) {
    const products = Orbit.of(group, set, onSets).values.map((points) =>
      points.map((i) => [1 + Number(roots[i][0]), Number(roots[i][1])]).reduce(times),
    );
    const [re, im] = [0, 1].map((part) => products.reduce((sum, z) => sum + z[part], 0));
    expect(re).toBeCloseTo(Math.round(re), 6);
    expect(im).toBeCloseTo(0, 6);
  }
});

test('an answer past the table gives its proof, its graph, resolvents and fixed fields', () => {
  const G = galoisGroup('x^16 - 2');
  expect(G.explain()).toMatch(/resolvent of the pairs of roots, of degree 120[^]*so that is the group, 16T\d+\.$/);
  expect(G.graph()).toContain('confirmed by resolvent factor');
  expect(G.graph().match(/"G1 of order/g)).toHaveLength(1);
  expect(String(G.resolvent('x1^4'))).toBe('y^16 - 8*y^12 + 24*y^8 - 32*y^4 + 16');
  expect(G.fixedField(G.group.stabilizer(0)).degree).toBe(16);
});

test('a pair resolvent past the limit is refused at once', () => {
  expect(() => galoisGroup('x^16 - 2', { limits: { factorDegree: 119 } })).toThrow(
    /pairs of roots is 120, past the limit/,
  );
  expect(galoisGroup('x^16 - 2', { limits: { factorDegree: 120 } }).order).toBe(64n);
});

describe('products', () => {
  const factorial = (n) => (n === 0 ? 1n : BigInt(n) * factorial(n - 1));
  const resolvent = (f, invariant) => String(galoisGroup(f).resolvent(invariant)).replaceAll('y', 'x');

  test.each([
    ['(x^10-x-1)(x^9-x-1)', factorial(10) * factorial(9)],
    ['(x^17-x-1)(x^17-x+1)', factorial(17)],
    ['(x^16-2)(x^16+1)', 128n],
    [
      '(x^2-2)(x^2-3)(x^2-5)(x^2-7)(x^2-11)(x^2-13)(x^2-17)(x^2-19)(x^2-23)(x^2-29)(x^2-31)(x^2-37)(x^2-41)(x^2-1001)',
      2n ** 13n,
    ],
    [
      '(x^9-180x^6+1242x^5+8136x^3-158220x^2-105597x-711168)(x^9+180x^6+1242x^5+8136x^3+158220x^2-105597x+711168)',
      1512n,
    ],
  ])('%s', (polynomial, order) => expect(galoisGroup(polynomial).order).toBe(order));

  test.each([
    ['x^5+20x+16', 'x1*x2+x2*x3+x3*x4+x4*x5+x5*x1', 60n],
    ['x^6-x-1', 'x1+x2', 720n],
    ['x^7-7x+3', 'x1*x2^2', 168n],
  ])('%s and its resolvent of %s have one splitting field', (f, invariant, order) => {
    expect(galoisGroup(`(${f})(${resolvent(f, invariant)})`).order).toBe(order);
  });

  test('the roots that several factors move are limited', () => {
    expect(() => galoisGroup('(x^255-x-1)(x^2+1)')).toThrow(/lies in S255 x 2T1.*more than 256 roots/);
  });
});

test('products that are squares are found with their signs', () => {
  const squareProducts = (numbers) =>
    trivialProducts(
      rationalGround(),
      numbers.map((d) => [-d, 0n, 1n]),
    );
  expect(squareProducts([2n, 3n, -6n])).toEqual([]);
  expect(squareProducts([2n, -3n, 5n, -24n, 49n])).toEqual([
    [1, 1, 0, 1, 0],
    [0, 0, 0, 0, 1],
  ]);
});
