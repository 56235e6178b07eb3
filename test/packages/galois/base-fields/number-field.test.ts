import { expect, test } from 'vitest';
import { Rational, SimpleAlgebraicExtension, UnivariatePolynomial } from '../../../../domains/index.ts';
import { galoisGroup } from '../../../../index.ts';
import { galoisGroupOverNumberField, parse } from '../../../../packages/index.ts';
import { polynomialWith } from '../cases.ts';

// Kummer theory gives these orders.
test.each([
  ['x^4 - 2', 'a^2 + 1', 4n],
  ['x^4 - a', 'a^2 - 2', 8n],
  ['x^5 - 2', 'a^4 + a^3 + a^2 + a + 1', 5n],
  ['x^16 - 2', 'a^2 - 2', 32n],
  ['x^24 - 2', 'a^2 + 1', 48n],
  ['(x^2 - a)^2*(x^2 - 3*a)*(x^2 - 3)', 'a^3 - 2', 4n],
  ['x^3/7 - a/3', '5*a^2 + 5*a + 5', 3n],
])('%s over the field of %s has the order %s', (f, field, order) => {
  expect(galoisGroup(f, { field })).toMatchObject({ order, proven: true });
});

test.each(['5T3', '7T5', '8T23', '9T15', '12T100'])('%s is kept by a field that is disjoint from it', (label) => {
  const moved = polynomialWith(label).replaceAll('x', '(a*x + 1)');
  expect(galoisGroup(moved, { field: 'a^3 - a - 101' }).label).toBe(label);
});

test('a group of a higher degree than its field is found at once', () => {
  expect(galoisGroup('x^20 - x - a', { field: 'a^3 - 2' }).label).toBe('20T1117');
});

test('the formal method agrees', () => {
  for (const f of ['x^6 - a*x^3 + 2', 'x^6 + a*x^2 + 1', 'x^4 + a*x + a', 'x^5 - 5*x + 12']) {
    const field = 'a^2 + 10';
    expect(galoisGroup(f, { field }).label, f).toBe(galoisGroup(f, { field, method: 'hunt' }).label);
  }
});

test('a tower serves as a base field', () => {
  const K = SimpleAlgebraicExtension(Rational, parse(UnivariatePolynomial(Rational, 'a'), 'a^2 + 1'), 'a');
  const L = SimpleAlgebraicExtension(K, parse(UnivariatePolynomial(K, 'b'), 'b^2 - 2'), 'b');
  const order = (f: string) => galoisGroupOverNumberField(L, parse(UnivariatePolynomial(L), f)).order;
  // The field holds the eighth roots of unity.
  expect(['x^8 - 3', 'x^8 - 2', 'x^8 - b - a', 'x^4 + 1'].map(order)).toEqual([8n, 4n, 8n, 1n]);
});
