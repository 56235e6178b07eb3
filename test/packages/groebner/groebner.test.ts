import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Field, PolynomialCategory } from '../../../categories/index.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { asField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { Fraction, Integer, Rational, ZmodP } from '../../../domains/index.ts';
import {
  DistributedMultivariatePolynomial as Polynomials,
  SparseMultivariatePolynomial,
  UnivariatePolynomial,
} from '../../../domains/polynomials/index.ts';
import {
  changeOrder,
  groebnerBasis,
  idealDimension,
  normalForm,
  standardMonomials,
} from '../../../packages/groebner/index.ts';
import { GREATEST_SMALL_PRIME } from '../../../packages/linear/elimination.ts';
import { parse } from '../../../packages/parsing/index.ts';
import { cyclic, katsura, unknowns } from '../solve/families.ts';

const basisOf = <P, C>(R: PolynomialCategory<P, C>, texts: string[]) =>
  groebnerBasis(
    R,
    texts.map((text) => parse(R, text)),
  );

/** Textbook division, which shares nothing with the package. */
function remainder<P, C>(R: PolynomialCategory<P, C>, p: P, monic: readonly P[]): P {
  for (const { coefficient, exponents } of R.terms(p)) {
    for (const g of monic) {
      const shift = R.exponents.subtractIfCan(exponents, R.leadingTerm(g)!.exponents);
      if (shift) return remainder(R, R.sub(p, R.mul(R.monomial(coefficient, shift), g)), monic);
    }
  }
  return p;
}

describe('Gröbner bases', () => {
  it('triangulates the example of Cox, Little and O’Shea in both representations', () => {
    const system = ['x^2+y+z-1', 'x+y^2+z-1', 'x+y+z^2-1'];
    const expected = ['z^6 - 4*z^4 + 4*z^3 - z^2', 'y*z^2 + 1/2*z^4 - 1/2*z^2', 'y^2 - y - z^2 + z', 'x + y + z^2 - 1'];
    const rings: PolynomialCategory<unknown, Rational>[] = [
      Polynomials(Rational, ['x', 'y', 'z']),
      SparseMultivariatePolynomial(Rational, ['x', 'y', 'z']),
    ];
    for (const R of rings) expect(basisOf(R, system)).toEqual(expected.map((text) => parse(R, text)));
  });

  it.each(['lex', 'degrevlex', 'blocks(2)'] as const)(
    'are those of Buchberger’s algorithm over a tower, in %s',
    (order) => {
      const K = asField(quotientAlgebra(Rational, [-2n, 0n, 1n].map(Rational.fromInteger), 'a'));
      const L = asField(quotientAlgebra(K, [K.one, K.generator, K.one], 'b'));
      const R = Polynomials(L, ['x', 'y', 'z'], order);
      const inputs = ['(a+2*b)*x^2 - y/3 + b*z', '6*x*y + (a*b-1)*z - 1/5', 'b*y^2 - 4*a*x'].map((text) =>
        parse(R, text),
      );
      const basis = groebnerBasis(R, inputs);
      expect(basis).toEqual(groebnerBasis(R, inputs, { algorithm: 'buchberger' }));
      expect(normalForm(R, parse(R, 'x^3*y + a'), basis)).toEqual(remainder(R, parse(R, 'x^3*y + a'), basis));
    },
  );

  const fields: Field<unknown>[] = [Rational, ZmodP(2), ZmodP(32003), ZmodP(2n ** 61n - 1n)];
  it.each(fields)('meets Buchberger’s criterion on random ideals over $name', (K) => {
    const term = fc.tuple(fc.bigInt(-4n, 4n), fc.array(fc.nat(2), { minLength: 3, maxLength: 3 }));
    const ideal = fc.array(fc.array(term, { minLength: 2, maxLength: 3 }), { minLength: 2, maxLength: 3 });
    const property = fc.property(ideal, fc.constantFrom('lex' as const, 'degrevlex' as const), (lists, order) => {
      const R = Polynomials(K, unknowns(3), order);
      const inputs = lists.map((list) =>
        R.fromTerms(list.map(([c, exponents]) => ({ coefficient: K.fromInteger(c), exponents }))),
      );
      const basis = groebnerBasis(R, inputs);
      const raise = (f: (typeof basis)[0], g: typeof f) =>
        R.mul(
          f,
          R.monomial(
            K.one,
            f[0].exponents.map((e, v) => Math.max(0, g[0].exponents[v] - e)),
          ),
        );
      const sPolynomials = basis.flatMap((f, i) => basis.slice(0, i).map((g) => R.sub(raise(f, g), raise(g, f))));
      for (const p of [...inputs, ...sPolynomials]) expect(remainder(R, p, basis)).toEqual([]);
      const probe = parse(R, '(3*x1+x2+x3+1)^3');
      expect(normalForm(R, probe, basis)).toEqual(remainder(R, probe, basis));
      if (idealDimension(R, basis) > 0) return;
      const other = Polynomials(K, unknowns(3), order === 'lex' ? 'degrevlex' : 'lex');
      expect(changeOrder(R, basis, other)).toEqual(groebnerBasis(other, inputs.map(other.fromTerms)));
    });
    fc.assert(property, { seed: 6, numRuns: 40 });
  });

  it.each([
    ['cyclic-5', cyclic(5), 70],
    ['katsura-6', katsura(6), 32],
  ])('counts the solutions of %s', (_, system, count) => {
    for (const K of fields.slice(0, 3).toSpliced(1, 1)) {
      const R = Polynomials(K, unknowns(system.length), 'degrevlex');
      expect(standardMonomials(R, basisOf(R, system))).toHaveLength(count);
    }
  });

  it('recovers from an unlucky prime', () => {
    const R = Polynomials(Rational, ['x', 'y'], 'degrevlex');
    expect(basisOf(R, ['x+y-1', `x+${GREATEST_SMALL_PRIME + 1}*y-1`]).map(R.format)).toEqual(['y', 'x - 1']);
    expect(basisOf(R, [`${GREATEST_SMALL_PRIME}*x-y`, 'x^2-1']).map(R.format)[1]).toBe(
      `y^2 - ${BigInt(GREATEST_SMALL_PRIME) ** 2n}`,
    );
  });

  it('works over Q(t)', () => {
    const R = Polynomials(Fraction(UnivariatePolynomial(Integer, 't')), ['x', 'y']);
    expect(basisOf(R, ['t*x-y', 'x*y-1'])).toEqual([parse(R, 'y^2-t'), parse(R, 'x-y/t')]);
  });

  it('gives dimensions, and refuses what has no answer', () => {
    const R = Polynomials(Rational, unknowns(4), 'degrevlex');
    const systems = [[], ['0'], ['x1*x2', 'x1*x3'], cyclic(4), ['x1', 'x1-1']];
    expect(systems.map((system) => idealDimension(R, basisOf(R, system)))).toEqual([4, 4, 3, 1, -1]);
    expect(() => standardMonomials(R, basisOf(R, cyclic(4)))).toThrow('dimension 1');
    expect(() => basisOf(Polynomials(Integer, ['x']), ['x'])).toThrow('needs the category Field');
  });
});
