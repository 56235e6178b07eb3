import { expect, test } from 'vitest';
import { Field, FiniteFieldCategory, has, IntegralDomain, Ring } from '../../../categories/index.ts';
import {
  ExtensionField,
  FiniteField,
  MonogenicAlgebra,
  SimpleAlgebraicExtension,
} from '../../../domains/extensions/index.ts';
import { Rational, ZmodP } from '../../../domains/index.ts';
import { checkLaws } from '../../../packages/conformance/index.ts';
import { parse } from '../../../packages/parsing/index.ts';
import { createRegistry } from '../../../api/registry.ts';

const registry = createRegistry();

test.each([
  'SimpleAlgebraicExtension(IntegerMod(6), a^3 + a + 1)',
  'SimpleAlgebraicExtension(Rational, a^2 - 1)',
  'SimpleAlgebraicExtension(FiniteField(2, 2), b^2 + b + a)',
  'UnivariatePolynomial(FiniteField(5, 3))',
  'RationalFunction(Rational, [s, t])',
])('%s keeps its laws', (expression) => {
  expect(checkLaws(registry.domain(expression), { runs: 6 }).length).toBeGreaterThan(20);
});

test.each([
  ['SimpleAlgebraicExtension(ZmodP(3), a^2 + 1)', true, true],
  ['SimpleAlgebraicExtension(ZmodP(5), a^2 + 1)', false, false],
  ['SimpleAlgebraicExtension(ZmodP(2), (a^2 + a + 1)^2)', false, false],
  ['SimpleAlgebraicExtension(Rational, a^4 + 4)', false, false],
  ['SimpleAlgebraicExtension(Rational, a^4 + 1)', true, true],
  ['SimpleAlgebraicExtension(Integer, a^2 + 5)', false, true],
])('%s claims only what is proven', (expression, field, integral) => {
  const A = registry.domain(expression);
  expect([has(A, Field), has(A, IntegralDomain)]).toEqual([field, integral]);
});

test('a base that cannot factor gives a ring, and no typed field', () => {
  const modulus = [1n, 0n, 1n].map(Rational.fromInteger);
  expect(has(SimpleAlgebraicExtension(Rational, modulus), Field)).toBe(false);
  expect(() => ExtensionField(Rational, modulus)).toThrow('take it from a registry');
});

test('inverses, norms and traces in Q(2^(1/3))', () => {
  const K = registry.domain('NumberField(a^3 - 2)', MonogenicAlgebra);
  const x = parse(K, 'a + 1');
  expect(K.format(K.pow(x, -1))).toBe('1/3*a^2 - 1/3*a + 1/3');
  expect([K.norm(x), K.trace(x)].map(K.base.format)).toEqual(['3', '3']);
  expect(K.characteristicPolynomial(x).map(K.base.format)).toEqual(['-3', '3', '-3', '1']);
  expect(registry.domain('SimpleAlgebraicExtension(Rational, 2*a^3 - 4)')).toBe(K);
});

test('finite fields have their size, also where no binomial is irreducible', () => {
  expect(FiniteField(ZmodP(2), 8).name).toBe('SimpleAlgebraicExtension(ZmodP(2), a^8 + a^4 + a^3 + a + 1)');
  const K = registry.domain('FiniteField(1000037, 3)', FiniteFieldCategory);
  expect(K.isOne(K.pow(parse(K, 'a + 5'), 1000037n ** 3n - 1n))).toBe(true);
});

test('rational functions are in lowest terms', () => {
  const K = registry.domain('RationalFunction(Rational, [x, y, z])', Ring);
  expect(K.format(parse(K, '(x^3 + y^3 + z^3 - 3*x*y*z)/(2*x^2 - 2*(y + z)^2)*(x - y - z)'))).toBe(
    '(x^2 - x*y - x*z + y^2 - y*z + z^2)/2',
  );
});

test.each([
  ['NumberField(a^2 - 4)', 'reducible'],
  ['NumberField(a*b - 1)', 'it has a, b'],
  ['NumberField(a - a + 1)', 'must not be constant'],
  ['SimpleAlgebraicExtension(Integer, 2*a^2 + 1)', 'no unit'],
  ['FiniteField(4, 2)', 'not prime'],
  ['SquareMatrix(Integer, 50000)', 'past the limit'],
])('%s is refused', (expression, message) => {
  expect(() => registry.domain(expression)).toThrow(message);
});
