import { expect, test } from 'vitest';
import { LimitError } from '../../../foundation/errors.ts';
import { Integer, UnivariatePolynomial, ZmodP } from '../../../domains/index.ts';
import { reduceApproximately } from '../../../domains/matrices/lattice-reduction.ts';
import { multimodularKernel } from '../../../domains/kernels/multimodular.ts';
import { multimodularProduct } from '../../../domains/numbers/polynomial-product.ts';
import { begin } from '../../../domains/kernels/residues.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { primitiveGcd } from '../../../domains/numbers/polynomial-gcd.ts';
import { powMod } from '../../../domains/numbers/integer-arithmetic.ts';
import { nextPrime } from '../../../domains/numbers/primality.ts';
import { primeField } from '../../../domains/modular/zmodp.ts';
import { cauchyMethod } from '../../../packages/resolvent/methods/cauchy.ts';
import { TunedResolvent } from '../../../packages/resolvent/tuned/method.ts';

/** The primes next to 2^bits, on either side. */
function primesAround(bits: number): bigint[] {
  const edge = 1n << BigInt(bits);
  let below = edge - 1n;
  while (nextPrime(below - 1n) !== below) below--;
  return [below, nextPrime(edge)];
}

test.each([16, 24, 26, 30, 31, 32, 45, 53, 64].flatMap(primesAround))(
  'the greatest residues modulo %i multiply and divide',
  (p) => {
    const K = primeField(p);
    const U = UnivariatePolynomial(K);
    // The kernels hold residues from 0 up, or around 0. These two are the greatest in each form.
    for (const c of [p - 1n, (p - 1n) / 2n]) {
      for (const n of [40, 699, 700]) {
        const a = Array<unknown>(n).fill(K.fromInteger(c));
        const square = Array.from({ length: 2 * n - 1 }, (_, k) =>
          K.fromInteger(c * c * BigInt(Math.min(k + 1, 2 * n - 1 - k))),
        );
        expect(U.equals(U.mul(a, a), square)).toBe(true);
        expect(U.equals(U.divide(square, a).quotient, a)).toBe(true);
        expect(
          U.equals(
            U.gcd(square, a),
            a.map(() => K.one),
          ),
        ).toBe(true);
      }
    }
  },
);

test.each([28, 32, 53, 56, 64, 1024])('integers on either side of 2^%i multiply in the kernel', (bits) => {
  const edge = 1n << BigInt(bits);
  const a = [edge - 1n, -edge, 0n, edge, 1n - edge, edge + 1n];
  const square = Array.from({ length: 11 }, (_, k) => a.reduce((sum, c, i) => sum + c * (a[k - i] ?? 0n), 0n));
  expect(multimodularProduct(a, a)).toEqual(square);
});

test('the modular gcd stops at the last prime that its kernel takes', () => {
  const U = UnivariatePolynomial(Integer);
  const gcdFromLastTwoPrimes = (common: bigint[]) =>
    primitiveGcd(Integer, U.mul(common, [1n, 1n]), U.mul(common, [2n, 1n]), 67108837);
  expect(gcdFromLastTwoPrimes([10n ** 6n, 1n])).toEqual([10n ** 6n, 1n]);
  expect(gcdFromLastTwoPrimes([10n ** 30n, 1n])).toBeUndefined();
});

test.each([2 ** 16, 2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 32 + 3])('the resolvent of x1^%i + x2 modulo a prime', (e) => {
  const p = 1_000_003;
  const K = ZmodP(p);
  const U = UnivariatePolynomial(K);
  const withRoots = (roots: number[]) => U.product(roots.map((r) => [K.neg(r), 1]));
  const roots = [2, 3, 5];
  const values = roots.flatMap((a) =>
    roots.filter((b) => b !== a).map((b) => K.add(Number(powMod(BigInt(a), BigInt(e), BigInt(p))), b)),
  );
  const invariant = [
    [e, 0, 0],
    [0, 1, 0],
  ].map((exponents) => ({ coefficient: 1, exponents }));
  expect(TunedResolvent(cauchyMethod).resolvent({ ring: K, polynomials: [withRoots(roots)], invariant })).toEqual(
    withRoots(values),
  );
});

test.each([2 ** 30, 2 ** 31, 2 ** 32 + 8])('%i words are refused, and the kernel goes on working', (length) => {
  expect(() => multimodularKernel().zeros(length)).toThrow(LimitError);
  expect(multimodularProduct([1n, 2n], [3n, -4n])).toEqual([3n, 2n, -8n]);
});

test('residues past 4 GiB are refused, and the kernel goes on working', () => {
  for (const length of [2 ** 29 - 32, 2 ** 29, 2 ** 30]) expect(() => begin(7).allocate(length)).toThrow(LimitError);
  // The matrix of Frobenius has a row for each degree.
  expect(() => new ResiduePolynomials(7).factorDegrees([1, ...Array<number>(24_000).fill(0), 1])).toThrow(LimitError);
  expect(new ResiduePolynomials(7).mul([1, 2], [3, 4])).toEqual([3, 3, 1]);
});

test('a lattice past 4 GiB is refused, and the kernel goes on working', () => {
  const n = 11_600;
  expect(() => reduceApproximately(Array<Float64Array>(n).fill(new Float64Array(n)), 0.99)).toThrow(LimitError);
  const { rows } = reduceApproximately([Float64Array.of(1, 0), Float64Array.of(100, 1)], 0.99);
  expect(rows.map((row) => [...row])).toEqual([
    [1, 0],
    [0, 1],
  ]);
});
