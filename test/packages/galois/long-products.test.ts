import { expect, test } from 'vitest';
import { integerPolynomialProduct } from '../../../domains/numbers/polynomial-product.ts';

test.each([
  [6, 6],
  [7, 40],
  [30, 33],
])('factors of %i and %i long coefficients, as in a resolvent, multiply as by the definition', (m, n) => {
  const long = (length: number, base: bigint) => Array.from({ length }, (_, k) => base ** BigInt(2000 + 7 * k));
  const [a, b] = [long(m, -3n), long(n, -5n)];
  const expected = Array.from({ length: m + n - 1 }, (_, k) => a.reduce((sum, c, i) => sum + c * (b[k - i] ?? 0n), 0n));
  expect(integerPolynomialProduct(a, b)).toEqual(expected);
});
