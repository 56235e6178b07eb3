import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Dense, FiniteFieldCategory, type Ring, seededRandom } from '../../../categories/index.ts';
import { randomBelow } from '../../../foundation/random.ts';
import { Integer, IntegerMod, UnivariatePolynomial, ZmodP } from '../../../domains/index.ts';
import { factoringCalls } from '../../../domains/factored/plain-calls.ts';
import { modularFactorizer } from '../../../domains/factored/stage.ts';
import { wideCapabilities } from '../../../domains/modular/wide-residues.ts';
import { primeField } from '../../../domains/modular/zmodp.ts';
import { createRegistry } from '../../../index.ts';
import { power, quotientRing, substitution } from '../../../packages/factor/modular/quotient-ring.ts';
import { factorOverFiniteField, modularStages } from '../../../packages/index.ts';

/** The same ring with none of its bulk operations. */
const plain = <R extends Ring<unknown>>(R: R): R => ({
  ...R,
  polynomialProduct: undefined,
  polynomialDivision: undefined,
  polynomialGcd: undefined,
  polynomialPowerModulo: undefined,
  polynomialQuotient: undefined,
});

/** Ben-Or's test, on generic arithmetic alone. */
function isIrreducible<T>(K: FiniteFieldCategory<T>, f: Dense<T>): boolean {
  const U = UnivariatePolynomial(plain(K));
  let power = U.variable;
  for (let d = 1; 2 * d <= U.degree(f); d++) {
    const base = power;
    for (const bit of K.size.toString(2).slice(1))
      power = U.rem(U.product([power, power, bit === '1' ? base : U.one]), f);
    if (U.degree(U.gcd(f, U.sub(power, U.variable))) > 0) return false;
  }
  return true;
}

function monic<T>(R: Ring<T>, degree: number, seed: number, bound = R.characteristic): Dense<T> {
  const random = seededRandom(seed);
  return [...Array.from({ length: degree }, () => R.fromInteger(randomBelow(random, bound) - bound / 2n)), R.one];
}

describe('factoring over a finite field', () => {
  const primes = [2n, 3n, 13n, 67108859n, 67108879n, 4294967291n, 2n ** 61n - 1n];
  const fields = [...primes.map((p) => `ZmodP(${p})`), 'FiniteField(2, 3)', 'FiniteField(3, 2)'];
  test.each(fields)('over %s, the factors are irreducible and multiply back', (name) => {
    const K = createRegistry().domain(name, FiniteFieldCategory);
    const U = UnivariatePolynomial(K);
    const part = fc.tuple(
      fc.array(fc.bigInt(0n, K.size - 1n), { minLength: 1, maxLength: 5 }),
      fc.constantFrom(1, 1, 2, 3, 4),
    );
    const property = fc.property(fc.array(part, { minLength: 1, maxLength: 4 }), (parts) => {
      const f = U.neg(U.product(parts.map(([low, power]) => U.pow([...low.map(K.elementAt), K.one], power))));
      const { unit, factors } = factorOverFiniteField(K, f);
      expect(U.product([unit, ...factors.map(({ factor, multiplicity }) => U.pow(factor, multiplicity))])).toEqual(f);
      expect(new Set(factors.map(({ factor }) => U.format(factor))).size).toBe(factors.length);
      expect(factors.every(({ factor }) => isIrreducible(K, factor))).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
  });

  test("over F_2, Berlekamp's algorithm and the search by degrees agree, on both sides of the limit on the first", () => {
    const K = ZmodP(2);
    const others = modularStages.filter(({ name }) => name !== 'berlekamp');
    const byDegrees = factoringCalls(modularFactorizer(K, others)).factor;
    const cases = [2, 3, 62, 63, 64, 65, 127, 128, 129, 500].flatMap((n) =>
      [1, 2, 3].map((seed) => monic(K, n, n * seed)),
    );
    for (const f of cases) expect(factorOverFiniteField(K, f)).toEqual(byDegrees(f));
    // x^n + 1 has a factor for each orbit of doubling modulo an odd n.
    for (const [n, count] of [
      [1023, 107],
      [3999, 77],
      [4001, 5],
    ]) {
      expect(factorOverFiniteField(K, [1, ...Array(n - 1).fill(0), 1]).factors).toHaveLength(count);
    }
  });

  // Φ_m has factors of the degree of the order of p modulo m. The giant step j less the baby step i catches j·l - i.
  test.each([
    [2, 241, 24],
    [3, 193, 16],
    [2, 223, 37],
    [65543, 131, 65],
  ])('modulo %i, the cyclotomic polynomial of the prime %i has factors of degree %i', (p, m, order) => {
    const { factors } = factorOverFiniteField(ZmodP(p), Array(m).fill(1));
    expect(factors.map(({ factor }) => factor.length - 1)).toEqual(Array((m - 1) / order).fill(order));
  });
});

describe('bulk operations agree with the generic algorithms', () => {
  test.each([
    [2n, 9, 17],
    [67108859n, 70, 41],
    [13n, 750, 710],
    [1073741789n, 40, 30],
    [4294967291n, 40, 30],
    [2n ** 127n - 1n, 70, 66],
  ])('modulo %s in degrees %i and %i', (p, m, n) => {
    const K = primeField(p);
    const [fast, slow] = [UnivariatePolynomial(K), UnivariatePolynomial(plain(K))];
    const [a, b, c] = [monic(K, m, 1), fast.neg(monic(K, n, 2)), monic(K, 5, 3)];
    const product = slow.mul(a, b);
    expect(fast.mul(a, b)).toEqual(product);
    expect(fast.divide(fast.add(product, c), b)).toEqual({ quotient: a, remainder: c });
    if (m < 100) expect(fast.gcd(fast.mul(a, c), fast.mul(b, c))).toEqual(slow.gcd(slow.mul(a, c), slow.mul(b, c)));
  });

  test("Newton's division, modulo a word prime and modulo a composite", () => {
    for (const [R, n] of [
      [ZmodP(65537), 1600],
      [IntegerMod(6n ** 40n), 80],
    ] as [FiniteFieldCategory<unknown>, number][]) {
      const U = UnivariatePolynomial(R);
      const [a, b, c] = [monic(R, n + 7, 1), monic(R, n, 2), monic(R, n - 1, 3)];
      expect(U.monicDivide(U.add(U.mul(a, b), c), b)).toEqual({ quotient: a, remainder: c });
    }
  });

  test.each([3, 200, 16000])('over Z, with coefficients of %i bits', (bits) => {
    const [fast, slow] = [UnivariatePolynomial(Integer), UnivariatePolynomial(plain(Integer))];
    const [a, b] = [monic(Integer, 40, 1, 2n ** BigInt(bits)), monic(Integer, 30, 2, 2n ** BigInt(bits))];
    expect(fast.mul(a, b)).toEqual(slow.mul(a, b));
  });

  test('the gcd over Z, also when the first prime is unlucky or divides a leading coefficient', () => {
    const [fast, slow] = [UnivariatePolynomial(Integer), UnivariatePolynomial(plain(Integer))];
    const polynomial = fc.array(
      fc.oneof(fc.bigInt(-3n, 3n), fc.constant(8388617n), fc.bigInt(-(2n ** 70n), 2n ** 70n)),
      { maxLength: 4 },
    );
    const property = fc.property(polynomial, polynomial, polynomial, (...lists) => {
      const [a, b, c] = lists.map(fast.fromCoefficients);
      expect(fast.gcd(fast.mul(a, c), fast.mul(b, c))).toEqual(slow.gcd(slow.mul(a, c), slow.mul(b, c)));
    });
    fc.assert(property, {
      seed: 2,
      numRuns: 300,
      examples: [
        [
          [0n, 1n],
          [8388617n, 1n],
          [5n, 3n],
        ],
      ],
    });
  });
});

describe('packed forms agree with the generic algorithms', () => {
  // The primes near 2^39 and 2^45 leave the least room in two digits, for a product of degree 64 and for a gcd.
  const primes = [2n, 67108879n, 4294967291n, 2n ** 39n - 7n, 2n ** 45n - 55n, 2n ** 64n - 59n, 2n ** 521n - 1n];
  const fields = [...primes.map(primeField), ZmodP(2n), ZmodP(3n)] as FiniteFieldCategory<unknown>[];
  const degrees = [1, 2, 3, 8, 9, 31, 32, 63, 64, 65];

  test.each(fields)('in quotient rings over $name', (K) => {
    for (const n of K.size === 2n ? [...degrees, 127, 128, 200] : degrees) {
      const f = monic(K, n, n);
      const operands = [monic(K, n - 1, 1), Array(n).fill(K.neg(K.one)), []];
      const [found, expected] = [K, plain(K)].map((R) => {
        const A = quotientRing(R, f);
        const [a, b, zero] = operands.map(A.classOf);
        const products = [A.mul(a, b), A.mul(b, b), A.mul(zero, a), A.mul(a, zero), power(A, a, 11n)];
        const sums = [A.add(b, b), A.sub(a, b), A.sub(a, a), A.span([a]).combination([])];
        return [...products, ...sums, n < 33 ? substitution(A, a, 1)(b) : a].map(A.lift);
      });
      expect(found).toEqual(expected);
    }
  });

  test('modulo a prime with more digits than a double can sum products of', () => {
    const K = IntegerMod(2n ** 3217n - 1n);
    const [common, left, right] = [1, 2, 3].map((degree) => monic(K, degree, degree));
    const U = UnivariatePolynomial(K);
    const [a, b] = [left, right].map((cofactor) => U.mul(common, cofactor));
    const { polynomialGcd, polynomialQuotient } = wideCapabilities(K.characteristic, () => K);
    const A = polynomialQuotient!(b)!;
    expect(polynomialGcd!(a, b)).toEqual(common);
    expect(A.lift(A.mul(A.classOf(a), A.classOf(right)))).toEqual([]);
  });

  test('over F_2, (1 + x)^(2^k - 1) has every term, also past the length of packed bits', () => {
    const U = UnivariatePolynomial(ZmodP(2));
    const all = U.pow([1, 1], 2 ** 15 - 1);
    expect(all).toEqual(Array(2 ** 15).fill(1));
    expect(U.rem(U.add(all, U.variable), all.slice(2 ** 14))).toEqual(U.variable);
  });

  test.each(fields)('in products, divisions and gcds over $name', (K) => {
    const [U, V] = [UnivariatePolynomial(K), UnivariatePolynomial(plain(K))];
    for (const n of [0, ...degrees]) {
      const common = monic(K, n, 2);
      const sparse = [K.one, ...Array(n).fill(K.zero), K.neg(K.one)];
      const [a, b] = [sparse, monic(K, 7, n)].map((cofactor) => V.mul(common, cofactor));
      expect(U.mul(common, sparse)).toEqual(a);
      expect([U.rem(a, b), U.rem(b, a), U.exquo(a, common)]).toEqual([V.rem(a, b), V.rem(b, a), sparse]);
      expect([U.gcd(a, b), U.gcd(a, common)]).toEqual([V.gcd(a, b), common]);
    }
  });
});
