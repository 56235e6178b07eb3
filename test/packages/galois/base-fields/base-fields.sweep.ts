import { expect, test } from 'vitest';
import { identity } from '../../../../domains/groups/permutation.ts';
import { galoisGroup } from '../../../../index.ts';
import { GREATEST_BAD_PRIME } from '../../../../packages/galois/descent.ts';
import { conjugatesOf } from '../../../../packages/galois/proof/orbit-sum-invariants.ts';
import { areDistinctPolynomials } from '../../../../packages/groups/invariant.ts';
import { transitiveGroups } from '../../../../packages/index.ts';
import { casesOf } from '../cases.ts';

const every = (step: number, name: string) =>
  casesOf(name).flatMap((c, i) => (i % step === 0 ? [[c.id, c] as const] : []));
const SAMPLE = [...every(7, '2-11'), ...every(41, '12-15'), ...every(53, '16-24')];

// The left side comes from p-adic roots, and the right side from complex ones.
test.each(SAMPLE)('%s over Q(i) has half the order of its product with x^2 + 1', (_, { polynomial }) => {
  const moved = polynomial.replaceAll('x', '(x + a)');
  expect(2n * galoisGroup(moved, { field: 'a^2 + 1' }).order).toBe(galoisGroup(`(${polynomial})*(x^2 + 1)`).order);
});

// Chebyshev's polynomials have dihedral monodromy, and generic ones compose to the wreath product.
test.each([0, 2, 3, 29])('compositions in characteristic %d', (p) => {
  const order = (f: string) => galoisGroup(f, { geometric: true, ...(p > 0 && { modulus: p }) }).order;
  expect(order('x^7 - 7*x^5 + 14*x^3 - 7*x - t')).toBe(14n);
  expect(order('(x^7)^3 + t*(x^7)^2 + 1')).toBe(7n ** 2n * 6n);
  expect(order('(x^7 - t)*(x^7 - t^3)*(x^7 - t - 1)')).toBe(49n);
});

// Abhyankar's and Serre's families.
test.each([
  ['x^8 + t*x + 1', 7, 168n],
  ['x^9 + t*x + 1', 2, 1512n],
  ['x^11 + t*x^2 - 1', 3, 7920n],
  ['x^15 + t*x + 1', 2, 20160n],
  ['x^18 + t*x + 1', 17, 2448n],
])('%s modulo %d has the order %s', (f, modulus, order) => {
  expect(galoisGroup(f, { modulus })).toMatchObject({ order, proven: true });
});

test('past the bad primes, no group of the table fixes the invariant of its subgroup', () => {
  const subgroups = identity(14)
    .flatMap((k) => transitiveGroups(k + 2))
    .flatMap(({ maximalSubgroups }) => maximalSubgroups)
    .filter(({ index }) => index <= 60);
  for (const p of [17n, 19n]) {
    expect(p).toBeGreaterThan(GREATEST_BAD_PRIME);
    const fixed = subgroups.filter(
      (H) => !areDistinctPolynomials(conjugatesOf(H.orbitSum).members([0, 1]), H.group.degree, p),
    );
    expect(fixed.map(({ standard }) => standard.label)).toEqual([]);
  }
});
