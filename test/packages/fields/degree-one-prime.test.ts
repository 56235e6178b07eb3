import { expect, test } from 'vitest';
import { Rational } from '../../../domains/index.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { primesBetween } from '../../../domains/numbers/primes.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { randomBelow, seededRandom } from '../../../foundation/random.ts';
import { factorOverFiniteField } from '../../../packages/factor/modular/factor-modular.ts';
import { DegreeOnePrime } from '../../../packages/fields/degree-one-prime.ts';
import { read } from '../factor/polynomials.ts';

function firstIdeal(modulus: readonly bigint[], from: number) {
  for (const p of primesBetween(from, 2 ** 32)) {
    const F = ZmodP(p);
    const { factors } = factorOverFiniteField(F, modulus.map(F.fromInteger));
    if (factors[0].factor.length === 2 && factors.every(({ multiplicity }) => multiplicity === 1))
      return new DegreeOnePrime(modulus, p, F.neg(factors[0].factor[0]));
  }
  throw new Error('no prime');
}

const fraction = (n: number, d: number) => Rational.fraction(BigInt(n), BigInt(d));

// Each row has an algebraic integer that is not in Z[a], unless Z[a] is all of them.
test.each([
  ['x', 7, [fraction(3, 1)], 300],
  ['x - 5', 2 ** 32 - 5, [fraction(3, 1)], 300],
  ['x^2 - 5', 3, [fraction(1, 2), fraction(1, 2)], 5000],
  ['x^2 + 1', 2 ** 32 - 500, [fraction(0, 1), fraction(1, 1)], 3000],
  ['x^3 - x^2 - 2*x - 8', 2, [fraction(0, 1), fraction(1, 2), fraction(1, 2)], 2000],
  ['x^3 - 2*10^60', 2, [fraction(0, 1), Rational.fraction(1n, 10n ** 20n)], 100],
  ['x^2 - 1 - 7^100', 7, [fraction(0, 1), fraction(1, 1)], 10],
  ['x^5 - 10^40*x^4 + 1', 1000, [fraction(0, 1), fraction(1, 1)], 100],
  ['x^4 - 10*x^2 + 1', 2 ** 30, [fraction(0, 1), fraction(-9, 2), fraction(0, 1), fraction(1, 2)], 5000],
  ['x^20 - 3*x - 11', 100, [fraction(0, 1), fraction(1, 1)], 50],
])('integers of %s come back from a prime from %i', (text, from, w, bits) => {
  const modulus = read(text);
  const K = quotientAlgebra(Rational, modulus.map(Rational.embed), 'a');
  const P = firstIdeal(modulus, from);
  const random = seededRandom(5);
  for (const size of [1, bits >> 2, bits]) {
    const half = 1n << BigInt(size);
    const c = K.sum(
      modulus.slice(1).map((_, i) => K.multiple(K.pow(w, i), randomBelow(random, 2n * half) - half + 1n)),
    );
    const logSize = Math.max(0, P.logSize(c));
    const M = P.precisionFor(logSize);
    expect(P.recognize(P.image(c, M), M, logSize)).toEqual(c);
    const power = BigInt(P.prime) ** BigInt(M);
    expect(P.image(K.mul(c, c), M)).toBe(P.image(c, M) ** 2n % power);
    if (!K.isZero(c)) expect(P.image(c, P.vanishingPrecision(logSize))).not.toBe(0n);

    const N = P.precisionFor(logSize + 40);
    expect(Math.abs(P.fraction(P.image(c, N), N))).toBeLessThanOrEqual(1);
    const [x, y] = [0, 1].map(() => randomBelow(random, BigInt(P.prime) ** BigInt(N)));
    expect(Math.abs((P.fraction(x + y, N) - P.fraction(x, N) - P.fraction(y, N)) | 0)).toBeLessThanOrEqual(2);
    expect(Math.abs(P.fraction(x, N))).toBeGreaterThan(1000);
    expect(P.recognize(x, N, logSize)).toBeUndefined();
    const any = P.recognize(x, N, Infinity)!;
    expect(P.image(any, N)).toBe(x);
  }
});

test('a size is a close bound, however much cancels', () => {
  const P = firstIdeal(read('x^2 - 2*10^40'), 3);
  const size = P.logSize([fraction(1, 1), Rational.fraction(1n, 10n ** 20n)]) - Math.log2(1 + Math.SQRT2);
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThan(0.01);
  const shifted = firstIdeal(read('(x - 10^50)^2 + 1'), 3);
  expect(shifted.logSize([Rational.embed(-(10n ** 50n)), Rational.one])).toBeCloseTo(0, 1);
  expect(P.logSize([])).toBe(-Infinity);
});

test('a number that is no simple root is refused, and so is a lattice past the limit', () => {
  expect(() => new DegreeOnePrime(read('x^2 - 2'), 7, 2)).toThrow('no simple root');
  expect(() => new DegreeOnePrime(read('x^2 - 7'), 7, 0)).toThrow('no simple root');
  expect(() => firstIdeal(read('x^129 - x - 1'), 3).lattice(5)).toThrow('up to 128');
});

test('a denominator that the prime divides is refused', () => {
  expect(() => firstIdeal(read('x^2 - 2'), 7).image([fraction(1, 7)], 3)).toThrow('7 divides a denominator');
});
