import { expect, test } from 'vitest';
import { denseProduct } from '../../../categories/polynomials/dense-arithmetic.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { Rational, UnivariatePolynomial } from '../../../domains/index.ts';
import { parse } from '../../../packages/parsing/index.ts';

const U = UnivariatePolynomial(Rational, 'a');

test.each(['a^3 - 2', 'a^4 - a - 1', '6*a^5 - 5*a^2 + 1/7', '(2^26 - 5)*a^4 + a + 1'])(
  'arithmetic modulo %s',
  (text) => {
    const modulus = parse(U, text);
    const A = quotientAlgebra(Rational, modulus, 'a');
    const f = ['a^2/3 - 5^60*a + 1/2', '0', '7/9', 'a - 1/11^30'].map((c) => parse(U, c));
    for (const a of f) {
      for (const b of f) expect(A.mul(a, b)).toEqual(U.rem(U.mul(a, b), modulus));
      expect(A.recip(a) && A.mul(a, A.recip(a)!)).toEqual(a.length > 0 ? A.one : undefined);
    }
    expect(A.dot(f, f.toReversed())).toEqual(U.rem(U.dot(f, f.toReversed()), modulus));
    expect(denseProduct(A, f, f)).toEqual(denseProduct(U, f, f).map((c) => U.rem(c, modulus)));
  },
);

test('a zero divisor has no inverse, and a unit that the first prime takes for one has', () => {
  const A = quotientAlgebra(Rational, parse(U, '(a^2 + 1)*(a^3 - 2)'), 'a');
  expect(A.recip(parse(U, 'a^3 + a'))).toBeUndefined();
  const unit = parse(U, 'a^2 + 1 + (2^26 - 5)');
  expect(A.mul(unit, A.recip(unit)!)).toEqual(A.one);
});
