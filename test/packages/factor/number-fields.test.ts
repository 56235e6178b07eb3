import { expect, test } from 'vitest';
import { exchangeVariables } from '../../../categories/polynomials/kronecker.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { Rational, UnivariatePolynomial } from '../../../domains/index.ts';
import { randomBelow, seededRandom } from '../../../foundation/random.ts';
import { cyclotomicPolynomial } from '../../../packages/factor/integer/cyclotomic.ts';
import { factorOverNumberField, numberFieldFactors } from '../../../packages/factor/number-fields/factor.ts';
import { numberFieldGcd } from '../../../packages/factor/number-fields/gcd.ts';
import { polynomialNorm } from '../../../packages/factor/number-fields/norm.ts';
import { EquationOrder } from '../../../packages/fields/equation-order.ts';
import { integralScale } from '../../../packages/fields/integral-multiple.ts';
import { parse } from '../../../packages/parsing/index.ts';
import { type Polynomial, read, swinnertonDyer } from './polynomials.ts';

function over(modulus: Polynomial) {
  const K = EquationOrder.of(modulus).field;
  return { K, U: UnivariatePolynomial(K, 'x') };
}

/** The degrees of the factors, once they are seen to multiply back. */
function degrees(modulus: Polynomial, f: string | Polynomial) {
  const { K, U } = over(modulus);
  const g = typeof f === 'string' ? parse(U, f) : f.map(K.fromInteger);
  const { unit, factors } = factorOverNumberField(modulus, g);
  expect(U.product([unit, ...factors.map(({ factor, multiplicity }) => U.pow(factor, multiplicity))])).toEqual(g);
  return factors.flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor.length - 1));
}

// The degrees are those of PARI's nffactor, or follow from the Galois group.
test.each([
  ['x', 'x^4 - 1', [1, 1, 2]],
  ['x - 3', '(x - a)*(x^2 + a)', [1, 2]],
  ['x^2 + 1', '7', []],
  ['x^2 + 1', '(2 + a)*x - 1/3', [1]],
  ['x^2 - 5', 'x^2 - x - 1', [1, 1]],
  ['x^2 - 2', 'x^4 + 1', [2, 2]],
  ['x^2 - 3', 'x^8 + 1', [8]],
  ['x^2 + 1', 'x^3*(x^2 - a)^2*(x^2 + 1)^3*(x - a)', [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2]],
  ['x^2 + 1', '(x - a)*(x - a - 5*7*11*13*17*29*37*41*53)', [1, 1]],
  ['x^3 - 2*10^60', 'x^6 - 4', [1, 1, 2, 2]],
  ['x^2 - 1 - 5^100', '(x^2 - a)*(x^2 + a*x + 1)', [2, 2]],
  ['x^5 - 10^40*x^4 + 1', '(x^2 - a)*(a*x^3 + x - a^4)', [2, 3]],
  ['x^7 - 7*x + 3', 'x^7 + 14*x^4 - 42*x^2 - 21*x + 9', [3, 4]],
  ['x^30 - 2', 'x^30 - 2', [1, 1, 2, 2, 4, 4, 8, 8]],
  ['x^50 - x - 1', 'x^50 - x - 1', [1, 49]],
])('over the field of %s: %s', (modulus, f, expected) => {
  expect(degrees(read(modulus), f)).toEqual(expected);
});

test('many modular factors are recombined', () => {
  const [small, large] = [swinnertonDyer([2, 3]), swinnertonDyer([2, 3, 5, 7, 11, 13, 17])];
  expect(degrees(small, large)).toEqual([32, 32, 32, 32]);
  expect(degrees(read('x^2 - 19'), swinnertonDyer([2, 3, 5, 7, 11, 13]))).toEqual([64]);
});

test('a normal field holds all the roots of its polynomial', () => {
  for (const m of [swinnertonDyer([2, 3, 5, 7]), cyclotomicPolynomial(23)]) {
    expect(degrees(m, m)).toEqual(Array(m.length - 1).fill(1));
  }
});

test.each([
  ['x^2 + 1', 2000],
  ['x^3 - x^2 - 2*x - 8', 200],
  ['x^14 - 3*x - 11', 12],
])('random factors come back over the field of %s', (text, bits) => {
  const [modulus, random] = [read(text), seededRandom(bits)];
  const { U } = over(modulus);
  const entry = () => Rational.fraction(randomBelow(random, 1n << BigInt(bits)) + 1n, BigInt(1 + random.below(4)));
  const factors = [1, 3, 4].map((n) => Array.from({ length: n + 1 }, () => modulus.slice(1).map(entry)));
  expect(numberFieldFactors(modulus, U.product(factors))).toEqual(factors.map(U.primitivePart));
});

test('the denominators of an algebraic integer are not cleared', () => {
  const order = EquationOrder.of(read('x^3 - 2*10^60'));
  const scale = (...texts: string[]) =>
    integralScale(
      order,
      texts.map((text) => parse(order.field, text)),
    );
  expect(scale('a/10^20', 'a^2/10^40 + 5')).toBe(1n);
  expect(scale('a/10^20', 'a/(7^30*10^20)')).toBe(7n ** 30n);
  // The cube root of 2/8 is not integral, though m'(a) takes it into Z[a].
  expect(scale('a/(2*10^20)') % 2n).toBe(0n);
});

test('zero is refused, and so is a modulus past the limit; a signal stops the work', () => {
  const modulus = read('x^2 + 1');
  const f = parse(over(modulus).U, '(x^2 - 3^400*a)*(x^2 + 5^300*x + a)');
  expect(() => numberFieldFactors(modulus, [])).toThrow('zero has no factorization');
  expect(() => numberFieldFactors(modulus, f, { limits: { numberBits: 500 } })).toThrow('the length of the modulus');
  expect(() => numberFieldFactors(modulus, f, { signal: AbortSignal.abort(new Error('stop')) })).toThrow('stop');
});

test('in a field of high degree, factors come from a norm', () => {
  expect(degrees(read('x^65 - x - 1'), '(x^2 + a^7*x + 3/5*a)*(3*x - a^50 + 1)')).toEqual([1, 2]);
  expect(degrees(read('x^130 - x - 1'), 'x^2 - a^2')).toEqual([1, 1]);
});

test('the norm from images is the determinant', () => {
  const modulus = read('x^3 - x^2 - 2*x - 8');
  const [{ K, U }, Q] = [over(modulus), UnivariatePolynomial(Rational)];
  const f = parse(U, 'x^3 + (a + a^2)/2*x^2 - 10^30*a/7^20');
  const determinant = quotientAlgebra(Q, K.modulus.map(Q.embed), 'a').norm(exchangeVariables(Rational, f));
  expect(polynomialNorm(EquationOrder.of(modulus), f)).toEqual(determinant);
});

// The first primes are 2^26 - 5 and 2^26 - 27.
test.each([
  ['x^2 + 1', 'x - a', 'x - a - (2^26 - 5)'],
  ['x^2 + 1', 'x - a', 'x - a - (2^26 - 27)'],
  ['x^2 + 1', '(2^26 - 5)*x - a', 'x/(2^26 - 27) + 1'],
  ['x^2 - (2^26 - 5)', 'x - a', 'x + a'],
  ['x^3 - 2^26 + 4', 'x', '(a - 1)*x^2 + 1'],
])('over the field of %s, the gcd passes unlucky primes for the cofactors %s and %s', (text, ...cofactors) => {
  const modulus = read(text);
  const { U } = over(modulus);
  const common = parse(U, 'x^2 + (3^70*a + 1)/5^40*x - a');
  const [f, g] = cofactors.map((cofactor) => U.mul(common, parse(U, cofactor)));
  expect(numberFieldGcd(EquationOrder.of(modulus), f, g)).toEqual(common);
});
