import { describe, expect, it } from 'vitest';
import { randomBelow, seededRandom } from '../../../foundation/random.ts';
import { chineseRemainder, chineseRemainderInDecimal } from '../../../domains/numbers/chinese-remainder.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { transformProduct } from '../../../domains/modular/residue-capabilities.ts';
import { multimodularProduct } from '../../../domains/numbers/polynomial-product.ts';
import { transformPrimes } from '../../../domains/numbers/primes.ts';

const random = seededRandom(7);
const signed = (bits: number) => randomBelow(random, 2n << BigInt(bits)) - (1n << BigInt(bits));
const schoolbook = (a: bigint[], b: bigint[]) => {
  const product = new Array<bigint>(a.length + b.length - 1).fill(0n);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] += x * y)));
  return product;
};
const firstPrimes = (count: number, length?: number) => {
  const primes = transformPrimes(length);
  return Array.from({ length: count }, () => primes.next().value!);
};

describe('word primes', () => {
  it('are prime and distinct, also when those with many factors 2 run out', () => {
    const primes = firstPrimes(300, 2 ** 25);
    expect(new Set(primes).size).toBe(300);
    expect(primes.some((p) => (p - 1) % 2 ** 21 !== 0)).toBe(true);
    const hasDivisor = (p: number) => {
      for (let d = 2; d * d <= p; d++) if (p % d === 0) return true;
      return false;
    };
    expect(primes.filter(hasDivisor)).toEqual([]);
    expect(firstPrimes(3)).toEqual([2 ** 30 - 35, 2 ** 30 - 41, 2 ** 30 - 83]);
  });
});

describe('polynomial products', () => {
  it.each([
    2,
    3,
    257,
    1031,
    1847,
    1861,
    58099957,
    58300001,
    65537,
    1000003,
    998244353,
    2 ** 30 - 35,
    2 ** 30 + 3,
    2 ** 32 - 5,
  ])('are right modulo %i', (p) => {
    for (const [m, n] of [
      [1, 1],
      [3, 70],
      [57, 57],
      [81, 80],
      [300, 341],
      [700, 290],
    ]) {
      for (const pick of [() => random.below(p), () => p - 1]) {
        const [a, b] = [m, n].map((length) => Array.from({ length }, pick));
        const expected = schoolbook(a.map(BigInt), b.map(BigInt)).map((c) => Number(c % BigInt(p)));
        expect(transformProduct(a, b, p)).toEqual(expected);
      }
    }
  });

  it('are right over the integers', () => {
    for (const [m, n, bits] of [
      [1, 1, 0],
      [5, 9, 28],
      [200, 130, 90],
      [7, 8, 3000],
    ]) {
      const [a, b] = [m, n].map((length) => Array.from({ length }, () => signed(bits)));
      expect(multimodularProduct(a, b)).toEqual(schoolbook(a, b));
    }
  });
});

describe('Chinese remaindering', () => {
  it.each([
    [250, 200],
    [3500, 12],
  ])('rebuilds integers of mixed sizes from %i primes', (count, many) => {
    const primes = firstPrimes(count);
    const edges = [0n, 1n, -1n, 10n ** 8n, -(10n ** 16n), 10n ** 800n - 1n, -(1n << 2400n), -BigInt(primes[0])];
    const integers = [
      ...edges,
      signed(29 * count),
      ...Array.from({ length: many }, () => signed(random.below(29 * count))),
    ];
    const bits = Float64Array.from(integers, (n) => Math.max(0, log2Magnitude(n)) + 0.01);
    const rows = primes.map(BigInt).map((p) => Uint32Array.from(integers, (n) => Number(((n % p) + p) % p)));
    expect(chineseRemainder({ primes, rows }, bits)).toEqual(integers);
    expect(chineseRemainderInDecimal({ primes, rows }, bits)).toEqual(integers.map(String));
  });
});
