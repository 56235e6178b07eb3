import { expect, test } from 'vitest';
import { NO_CONGRUENCES, withImage } from '../../../domains/numbers/chinese-remainder.ts';
import { inverseMod, mod } from '../../../domains/numbers/integer-arithmetic.ts';
import { fujiwaraBound, newtonPolygon, newtonSlopes } from '../../../domains/numbers/newton-polygon.ts';
import { integerPolynomialProduct } from '../../../domains/numbers/polynomial-product.ts';
import { isPrime } from '../../../domains/numbers/primality.ts';
import { nthPrime, primesBetween, transformPrimes } from '../../../domains/numbers/primes.ts';
import { likelyRationals } from '../../../domains/numbers/rational-reconstruction.ts';
import { residuesOf, wordProduct } from '../../../domains/numbers/word-arithmetic.ts';
import { LimitError } from '../../../foundation/errors.ts';
import { randomBelow, seededRandom } from '../../../foundation/random.ts';

const random = seededRandom(3);

test.each([2, 2 ** 26 - 1, 2 ** 26, 2 ** 31 + 11, 2 ** 32 - 1])('products of words modulo %i', (m) => {
  const words = [0, 1, m - 1, m - 2, m >>> 1, ...Array.from({ length: 20 }, () => random.below(m))];
  const pairs = words.flatMap((a) => words.map((b) => [a, b]));
  expect(pairs.map(([a, b]) => wordProduct(a, b, m))).toEqual(
    pairs.map(([a, b]) => Number((BigInt(a) * BigInt(b)) % BigInt(m))),
  );
});

test('the streams of primes', () => {
  expect([0, 1, 17, 9999].map(nthPrime)).toEqual([2, 3, 61, 104729]);
  expect([...primesBetween(2 ** 32 - 20, 2 ** 32 + 15)]).toEqual([2 ** 32 - 17, 2 ** 32 - 5, 2 ** 32 + 15]);
  expect([...primesBetween(7, 0)]).toEqual([7, 5, 3, 2]);
  // Strong pseudoprimes to the bases 2; 2 and 7; 2, 3, 5 and 7; and 2, 7 and 61.
  expect([42799, 314821, 3215031751, 4759123141, 61 * 61, 67 * 67, -7].filter((n) => isPrime(n))).toEqual([]);
  const share = transformPrimes(1, { bound: 2 ** 26, shares: 2 ** 20 });
  expect(share.next().value).toBe(2 ** 26 - 5);
  expect(() => [...share]).toThrow(LimitError);
});

test.each([60, 127, 128, 129, 180, 3000])('inverses modulo a number of %i bits', (bits) => {
  const m = 3n * (randomBelow(random, 1n << BigInt(bits - 2)) * 2n + 1n);
  for (const a of [m - 1n, m + 2n, -2n, 1n << BigInt(bits - 9)]) expect(mod(a * inverseMod(a, m)!, m)).toBe(1n);
  expect(inverseMod(3n * randomBelow(random, m), m)).toBeUndefined();
});

test('images are joined one prime at a time, and show their fractions', () => {
  const [numerators, denominator] = [[-(10n ** 20n) - 1n, 0n, 7n], 3n ** 30n];
  let known = withImage(NO_CONGRUENCES, [1], 5);
  for (const p of primesBetween(2 ** 20, 2 ** 20 + 130)) {
    const inverse = inverseMod(denominator, BigInt(p))!;
    known = withImage(
      known,
      residuesOf(
        numerators.map((c) => c * inverse),
        p,
      ),
      p,
    );
    if (known.modulus < 2n ** 100n) expect(likelyRationals(known)).toBeUndefined();
  }
  expect(likelyRationals(known)).toEqual({ numerators, denominator });
});

test("Newton's polygon and Fujiwara's bound", () => {
  const heights = [-Infinity, 5, 0, 6, -Infinity, 0];
  expect(newtonSlopes(heights)).toEqual([3, 3, -0.5, -0.5]);
  expect(newtonPolygon(heights)).toEqual([-Infinity, 5, 5.5, 6, 3, 0]);
  expect([fujiwaraBound(heights), fujiwaraBound([0, 10]), fujiwaraBound([0, 10], 0)]).toEqual([4, -9, 1]);
});

test.each([5, 6, 23, 24, 128, 129])('integer polynomials of %i terms multiply, whatever the method', (n) => {
  for (const c of [99n, 101n, 2499n, 2501n].map((bits) => -(1n << bits))) {
    const a = Array<bigint>(n).fill(c);
    expect(integerPolynomialProduct(a, a).map((s) => Number(s / (c * c)))).toEqual(
      Array.from({ length: 2 * n - 1 }, (_, k) => Math.min(k + 1, 2 * n - 1 - k)),
    );
  }
});
