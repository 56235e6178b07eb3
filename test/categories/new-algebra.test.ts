import { describe, expect, test } from 'vitest';
import { createRegistry } from '../../api/registry.ts';
import {
  DistributedMultivariatePolynomial,
  ExtensionField,
  Fraction,
  Integer,
  MonogenicAlgebra,
  Rational,
  SimpleAlgebraicExtension,
  SparseMultivariatePolynomial,
  SparseUnivariatePolynomial,
  SquareMatrix,
  UnivariatePolynomial,
  ZmodP,
} from '../../domains/index.ts';
import { factor, galoisGroup } from '../../index.ts';
import { checkLaws } from '../../packages/conformance/index.ts';
import { coerce, parse } from '../../packages/index.ts';
import { runExample } from '../support/examples.ts';
import * as categories from '../../categories/index.ts';

const { CommutativeRing, Expression, Field, FiniteFieldCategory, has, OrderedRing, Ring, UniqueFactorizationDomain } =
  categories;
const registry = createRegistry();
const invalid = (message: RegExp) =>
  expect.objectContaining({ code: 'invalid', message: expect.stringMatching(message) });
const factorsOf = (P, text: string) => P.factor(parse(P, text)).factors.map(({ factor }) => P.format(factor));

describe('over a ring that is not commutative', () => {
  const M = SquareMatrix(ZmodP(5), 2);
  const [a, b] = [
    M.fromRows([
      [0, 1],
      [0, 0],
    ]),
    M.fromRows([
      [0, 0],
      [1, 0],
    ]),
  ];
  const towers = [
    UnivariatePolynomial(M),
    SparseUnivariatePolynomial(M),
    SparseMultivariatePolynomial(M, ['x', 'y']),
    DistributedMultivariatePolynomial(M, ['x', 'y'], 'degrevlex'),
    SquareMatrix(M, 2),
    SquareMatrix(UnivariatePolynomial(M), 1),
  ] as categories.RingExtension<unknown, unknown>[];

  test.each(towers.map((R) => [R.name, R] as const))('%s is a ring, and claims no more', (name, R) => {
    expect(checkLaws(R, { runs: 25 }).length).toBeGreaterThan(25);
    expect(has(R, CommutativeRing) || 'commutative' in R).toBe(false);
    expect(registry.domain(name).name).toBe(name);
    const [A, B] = [a, b].map((m) => coerce(m, M, R));
    expect(R.equals(R.mul(A, B), coerce(M.mul(a, b), M, R))).toBe(true);
    expect(R.equals(R.mul(A, B), R.mul(B, A))).toBe(false);
  });

  test('the constructors stay commutative over a commutative ring', () => {
    for (const R of [UnivariatePolynomial(Integer), SparseUnivariatePolynomial(Integer), SquareMatrix(Integer, 1)]) {
      expect(checkLaws<unknown>(R, { runs: 10 })).toContain('CommutativeRing: multiplication is commutative');
    }
  });

  test("Hamilton's quaternions", async () => {
    const [first, second, laws, inverse] = (await runExample('quaternions')).split('\n');
    expect([first, second]).toEqual(['x^2 - i*x - j*x + k', 'x^2 - i*x - j*x - k']);
    expect(laws).toMatch(/^commutative: false; \d\d laws hold$/);
    // The matrix [[1, i], [j, k]] over √2 is unitary, so its inverse is half its conjugate transpose.
    expect(inverse).toBe('[[1/2, -1/2*j], [-1/2*i, -1/2*k]]');
    const { H } = await import('../../examples/quaternions.ts');
    expect(H.format(parse(H, 'i * j^-1 / 2'))).toBe('-1/2*k');
    expect(() => parse(H, 'i/j*k')).toThrow(invalid(/two sides/));
  });
});

describe('define', () => {
  const { name, equals, random, toExpression, zero, one, add, neg, mul, characteristic } = Rational;
  const ring = { name, equals, random, toExpression, zero, one, add, neg, mul, characteristic };

  test('names what is missing, in every category', () => {
    const definable = Object.values({ ...categories, MonogenicAlgebra }).filter((value) => 'define' in Object(value));
    expect(definable.length).toBeGreaterThan(20);
    for (const category of definable as { name: string; define(own: unknown): unknown }[]) {
      expect(() => category.define({ name: 'Mine' })).toThrow(
        invalid(new RegExp(`^Mine lacks .* ${category.name} needs$`)),
      );
      expect(() => category.define(undefined)).toThrow(invalid(/lacks name/));
    }
    expect(() => Field.define(ring as never)).toThrow(invalid(/lacks inverse, which/));
    expect(() => Ring.define({ ...ring, neg: undefined, mul: undefined } as never)).toThrow(
      invalid(/lacks neg, mul, which/),
    );
  });

  test('takes an instance, with private fields, getters and inherited methods', () => {
    class Residues {
      #p: number;
      zero = 0;
      one = 1;
      constructor(p: number) {
        this.#p = p;
      }
      get characteristic() {
        return BigInt(this.#p);
      }
      equals = (a: number, b: number) => a === b;
      add(a: number, b: number) {
        return (a + b) % this.#p;
      }
      neg(a: number) {
        return (this.#p - a) % this.#p;
      }
      mul(a: number, b: number) {
        return (a * b) % this.#p;
      }
      random(source: categories.Random) {
        return source.below(this.#p);
      }
      toExpression = (a: number) => Expression.integer(BigInt(a));
    }
    class Five extends Residues {
      name = 'Five';
      inverse(a: number) {
        return this.mul(a, this.mul(a, a));
      }
    }
    expect(checkLaws(Field.define<number>(new Five(5)), { runs: 20 })).toContain(
      'Field: non-zero elements have inverses',
    );
  });

  test('a finished ring can be declared a field', () => {
    const K = Field.define({
      ...CommutativeRing.define(ring),
      divideByInteger: Rational.divideByInteger,
      inverse: Rational.inverse,
    });
    expect(K.format(K.pow(K.fromInteger(2n), -2))).toBe('1/4');
    expect(K.format(K.recip(K.fromInteger(3n))!)).toBe('1/3');
  });

  test('joining a category checks its parents and its needs', () => {
    const Normed = categories.defineCategory('Normed', { parents: [Field], needs: ['norm'], laws: {} });
    expect(() => Normed.join(Integer, { norm: Integer.abs })).toThrow(invalid(/Normed needs the category Field/));
    expect(() => Normed.join(Rational, {})).toThrow(invalid(/^Fraction\(Integer\) lacks norm/));
    expect([has(Normed.join(Rational, { norm: Rational.abs }), Normed), has(Rational, Normed)]).toEqual([true, false]);
  });
});

describe('equip', () => {
  test('works on Rational, and through a tower', () => {
    expect(
      registry.equip(Rational).polynomialFactors!(['-4', '0', '1'].map((c) => parse(Rational, c))).factors,
    ).toHaveLength(2);
    const Qt = Fraction(UnivariatePolynomial(Integer, 't'));
    expect(factorsOf(registry.equip(UnivariatePolynomial(Qt), UniqueFactorizationDomain), 'x^2 - 1/t^2')).toEqual([
      'x - 1/t',
      'x + 1/t',
    ]);
    const K = SimpleAlgebraicExtension(Rational, [1n, 0n, 1n].map(Rational.fromInteger), 'i');
    expect([has(K, Field), has(registry.equip(K), Field)]).toEqual([false, true]);
    expect(factorsOf(registry.equip(SparseUnivariatePolynomial(K)), 'x^2 + 1').sort()).toEqual(['x + i', 'x - i']);
    expect(ExtensionField(registry.equip(Rational), K.modulus).rank).toBe(2);
  });

  test('keeps what was changed, and gives one object', () => {
    const mine = { ...UnivariatePolynomial(Rational), name: 'Mine', format: () => 'hidden' };
    const equipped = registry.equip(mine, UniqueFactorizationDomain);
    expect([equipped.name, factorsOf(equipped, 'x^2 - 1')]).toEqual(['Mine', ['hidden', 'hidden']]);
    expect(registry.equip(equipped)).toBe(registry.equip(mine));
  });

  test("a user's number field gets factoring from its category", () => {
    // The pair [a, b] is a + b·r for r² = 2. It is a list, but no list of coefficients: it keeps its zeros.
    const modulus = [-2n, 0n, 1n].map(Rational.fromInteger);
    const U = UnivariatePolynomial(Rational);
    const algebra = MonogenicAlgebra.define<Rational[], Rational>({
      name: 'RootTwo',
      base: Rational,
      modulus,
      generatorName: 'r',
      reduce: (p) => [0, 1].map((k) => U.coefficient(U.rem(p, modulus), k)),
      lift: (pair) => U.fromCoefficients([...pair]),
    });
    const K = { ...algebra, ...Field.define({ ...algebra, inverse: (a) => algebra.recip(a)! }) };
    expect(checkLaws(K, { runs: 20 })).toContain('MonogenicAlgebra: the norm is multiplicative');
    expect(factorsOf(registry.equip(UnivariatePolynomial(K)), 'x^4 + 1').sort()).toEqual([
      'x^2 + r*x + 1',
      'x^2 - r*x + 1',
    ]);
    expect(factor('x^2 - 2', { ring: K }).factors).toHaveLength(2);
    expect(galoisGroup('x^4 + 1', { ring: K }).order).toBe(2n);
  });

  test("so does a user's finite field", () => {
    // F_4, with words for elements.
    const words = ['zero', 'one', 'w', 'ww'];
    const at = (a: string) => words.indexOf(a);
    const K = FiniteFieldCategory.define<string>({
      ...{ name: 'Four', characteristic: 2n, size: 4n, zero: 'zero', one: 'one' },
      equals: (a, b) => a === b,
      add: (a, b) => words[at(a) ^ at(b)],
      neg: (a) => a,
      mul: (a, b) => (a === 'zero' || b === 'zero' ? 'zero' : words[((at(a) + at(b) - 2) % 3) + 1]),
      inverse: (a) => words[((4 - at(a)) % 3) + 1],
      elementAt: (index) => words[Number(index)],
      indexOf: (a) => BigInt(at(a)),
      random: (source) => words[source.below(4)],
      toExpression: (a) =>
        at(a) < 2 ? Expression.integer(BigInt(at(a))) : Expression.power(Expression.symbol('w'), at(a) - 1),
    });
    expect(factorsOf(registry.equip(UnivariatePolynomial(K)), '(x^3 + 1)^2')).toEqual(['x + 1', 'x + w', 'x + w^2']);
    // Over F_4, x^16 - x is the product of the 4 linear and the 6 irreducible quadratic polynomials.
    expect(factor('x^16 - x', { ring: K }).factors.map(({ degree }) => degree)).toEqual([1, 1, 1, 1, 2, 2, 2, 2, 2, 2]);
  });
});

test('Rational is ordered, and a field of functions is not', () => {
  const sorted = ['1/2', '-3', '1/3', '0', '-1/7'].map((text) => parse(Rational, text)).sort(Rational.compare);
  expect(sorted.map(Rational.format)).toEqual(['-3', '-1/7', '0', '1/3', '1/2']);
  expect(checkLaws(Rational)).toContain('OrderedRing: signs multiply');
  expect(['Rational', 'RationalFunction(Integer, [t])'].map((type) => has(registry.domain(type), OrderedRing))).toEqual(
    [true, false],
  );
});
