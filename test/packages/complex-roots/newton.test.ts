import { expect, test } from 'vitest';
import { abs, integerRoot } from '../../../domains/numbers/integer-arithmetic.ts';
import { complexRoots } from '../../../packages/index.ts';

// Small and large roots, on both sides of the precision where powers replace Horner's rule.
test.each([
  [2n, 300],
  [2n, 19_000],
  [2n, 45_000],
  [(1n << 900n) + 1n, 3000],
  [(1n << 1200n) + 1n, 3000],
  [(1n << 1200n) + 1n, 45_000],
])('the cube roots of number %# agree with integer roots', (c, bits) => {
  const real = integerRoot(c << BigInt(3 * bits), 3);
  const imaginary = integerRoot(3n * real * real) / 2n;
  const [first, second, third] = complexRoots([-c, 0n, 0n, 1n], bits);
  const errors = [third.re - real, third.im, first.re + real / 2n, abs(first.im) - imaginary, first.im + second.im];
  expect(errors.filter((error) => abs(error) > 4n)).toEqual([]);
});

test('a cluster of large roots is refined from few places', () => {
  // (x - 2^2000)^2 = 2^3001, whose roots are far apart in units and close for their size.
  const [centre, offset] = [1n << 2064n, integerRoot(1n << 3129n)];
  const [low, high] = complexRoots([(1n << 4000n) - (1n << 3001n), -(1n << 2001n), 1n], 64);
  expect([low.re - centre + offset, high.re - centre - offset].filter((error) => abs(error) > 4n)).toEqual([]);
});
