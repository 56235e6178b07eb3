import { describe, expect, test } from 'vitest';
import { exchangeVariables, kroneckerExquo } from '../../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { FiniteField } from '../../../domains/extensions/finite-field.ts';
import { fastForm, randomElement, randomResidueField } from '../../../domains/extensions/residue-fields.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { checkLaws } from '../../../packages/conformance/index.ts';
import { factorBivariateOverFiniteField } from '../../../packages/factor/multivariate/over-finite-field.ts';

const fields: FiniteFieldCategory<unknown>[] = [
  ZmodP(2),
  ZmodP(3),
  ZmodP(7n),
  ZmodP(32003),
  ZmodP(2n ** 61n - 1n),
  FiniteField(ZmodP(2), 2),
  FiniteField(ZmodP(3), 2),
  FiniteField(ZmodP(257), 2),
];

function ringsOver<C>(K: FiniteFieldCategory<C>) {
  const Kt = UnivariatePolynomial(K, 't');
  const U = UnivariatePolynomial(Kt);
  const shown = (f: Dense<Dense<C>>) =>
    factorBivariateOverFiniteField(K, f)
      .factors.map(({ factor, multiplicity }) => `${U.format(factor)} ^ ${multiplicity}`)
      .sort();
  return { Kt, U, shown, x: U.variable, t: U.embed(Kt.variable) };
}

describe.each(fields.map((K) => [K.name, K] as const))('over %s', (_, K) => {
  const { Kt, U, shown } = ringsOver(K);
  const random = seededRandom(5);
  /** Irreducible by Eisenstein's criterion at t, and primitive since one coefficient is t. */
  function eisenstein(n: number) {
    const some = () => Array.from({ length: 3 }, () => randomElement(K, random));
    const middle = Array.from({ length: n - 1 }, () => Kt.fromCoefficients([K.zero, ...some()]));
    return U.normalize([Kt.variable, ...middle, Kt.fromCoefficients([K.one, ...some()])]);
  }

  test('products of Eisenstein polynomials come apart, with their content', () => {
    const factors = [1, 2, 3, 5].map(eisenstein);
    const content = Kt.fromCoefficients([K.one, K.one, K.neg(K.one)]);
    const f = U.scale(content, U.product(factors));
    expect(shown(f)).toEqual(factors.map((g) => `${U.format(g)} ^ 1`).sort());
    expect(factorBivariateOverFiniteField(K, f).unit).toEqual([content]);
  });

  test('multiplicities', () => {
    const factors = [2, 1, 3].map(eisenstein);
    const f = U.product(factors.map((g, i) => U.pow(g, 3 - i)));
    expect(shown(f)).toEqual(factors.map((g, i) => `${U.format(g)} ^ ${3 - i}`).sort());
  });

  test('a constant has no factors, and zero is refused', () => {
    expect(shown([Kt.variable])).toEqual([]);
    expect(() => shown([])).toThrow('zero has no factorization');
  });
});

test('inseparable factors stay whole, and p-th powers do not', () => {
  const { U, shown, x, t } = ringsOver(ZmodP(3));
  const f = U.product([U.pow(U.sub(U.pow(x, 9), t), 2), U.pow(U.add(x, t), 6), U.pow(U.add(U.pow(x, 3), t), 3), x]);
  expect(shown(f)).toEqual(['x + t ^ 6', 'x ^ 1', 'x^3 + t ^ 3', 'x^9 + 2*t ^ 2']);
});

test('x^128 - x - t splits into small factors at every place, and is irreducible', () => {
  const K = ZmodP(2);
  const { U, shown, x, t } = ringsOver(K);
  const additive = U.add(U.pow(x, 128), x);
  expect(shown(U.add(additive, t))).toEqual(['x^128 + x + t ^ 1']);
  const f = U.mul(U.add(additive, t), U.add(additive, U.pow(t, 3)));
  expect(shown(f)).toEqual(['x^128 + x + t ^ 1', 'x^128 + x + t^3 ^ 1']);
  expect(shown(exchangeVariables(K, U.add(additive, U.add(U.pow(t, 128), t)))).length).toBe(20);
});

test('a quotient that exists only after substitution is refused', () => {
  const { U, x, t } = ringsOver(ZmodP(5));
  expect(kroneckerExquo(ZmodP(5), U.add(x, t), t)).toBeUndefined();
  expect(kroneckerExquo(ZmodP(5), U.mul(x, t), t)).toEqual(x);
});

test.each([ZmodP(2), ZmodP(5), FiniteField(ZmodP(3), 2)] as FiniteFieldCategory<unknown>[])(
  'tabulated residue fields over $name obey the laws, and reduction is a homomorphism',
  (given) => {
    const [K, random] = [fastForm(given).field, seededRandom()];
    const { field, reduce, lift, prime } = randomResidueField(K, 3, random);
    const { Kt, U } = ringsOver(K);
    checkLaws(field);
    for (let i = 0; i < 20; i++) {
      const [a, b] = [Kt.random(random), Kt.random(random)];
      expect(lift(field.add(field.mul(reduce(a), reduce(b)), reduce(a)))).toEqual(
        Kt.rem(Kt.add(Kt.mul(a, b), a), prime),
      );
    }
    const long = [...Array.from({ length: 250 }, () => randomElement(field, random)), field.one];
    expect(UnivariatePolynomial(field).mul(long, long)).toEqual(U.mul(long.map(lift), long.map(lift)).map(reduce));
  },
);
