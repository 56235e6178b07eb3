import { expect, test } from 'vitest';
import { UniqueFactorizationDomain } from '../../../categories/index.ts';
import { checkLaws } from '../../../packages/conformance/index.ts';
import { parse } from '../../../packages/parsing/index.ts';
import { createRegistry } from '../../../api/registry.ts';

const registry = createRegistry();
const over = (K: string) => registry.domain(`UnivariatePolynomial(${K}, x)`, UniqueFactorizationDomain);
const QT = 'RationalFunction(Integer, [t])';

// Each row is a field and irreducible factors, whose product must come apart again.
test.each([
  ['NumberField(a^2 + 1)', ['x^2 + a', 'x^2 - a']],
  ['NumberField(a^2 + 1)', ['x^4 - 2']],
  ['NumberField(a^3 - 2)', ['x - a', 'x^2 + a*x + a^2']],
  ['NumberField(a^4 + 1)', ['x - a', 'x + a', 'x - a^3', 'x + a^3']],
  ['NumberField(3*a^2 - 5)', ['x - a/7', 'x - a/7', 'x - a/7', 'x^3 + 1000000007*a*x + 1/3', 'x']],
  ['NumberField(a - 3)', ['x - a', 'x^2 + 1']],
  ['SimpleAlgebraicExtension(NumberField(a^2 - 2), b^2 - 3)', ['x - a - b', 'x - a + b', 'x + a - b', 'x + a + b']],
  [QT, ['x^2 - t', 'x^2 + t']],
  [QT, ['x - 1/t', 'x - 1/t', 'x^3 + t*x/(t^2 + 1) - 5', 'x']],
  [QT, ['x^2 - 2', 'x + 3']],
  [QT, ['x^2 - (t - 7)*(t + 11)*(t - 38) - 1']],
  [`SimpleAlgebraicExtension(${QT}, a^2 - t)`, ['x - a', 'x + a', 'x^2 + t']],
])('over %s: %j', (K, texts) => {
  const U = over(K);
  const expected = texts.map((text) => parse(U, text));
  const { unit, factors } = U.factor(U.multiple(U.product(expected), -6));
  const found = factors.flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(U.format(factor)));
  expect(found.sort()).toEqual(expected.map(U.format).sort());
  expect(U.format(unit)).toBe('-6');
});

test('parts are recombined where the substitution splits more than the polynomial does', () => {
  // For B = 3 * 2^k + 2, one of 3 (B - 2) and 6 (B - 2) is a square.
  const U = over('UnivariatePolynomial(Integer, t)');
  const { factors } = U.factor(parse(U, '(x^2 - 3*t + 6)*(x^2 - 6*t + 12)*(x^2 - 12*t + 24)*(x^2 - 24*t + 48)'));
  expect(factors.map(({ factor }) => U.format(factor)).sort()).toEqual([
    'x^2 - 12*t + 24',
    'x^2 - 24*t + 48',
    'x^2 - 3*t + 6',
    'x^2 - 6*t + 12',
  ]);
});

test.each(['NumberField(a^2 + a + 1)', 'UnivariatePolynomial(Integer, t)'])(
  'polynomials over %s factor lawfully',
  (K) => {
    expect(checkLaws(over(K), { runs: 4 })).toContain('UniqueFactorizationDomain: factors multiply back');
  },
);
