import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { CommutativeRing } from '../../../categories/index.ts';
import {
  Integer,
  IntegerMod,
  InvariantPolynomials,
  PermutationGroup,
  Rational,
  symmetricGroup,
  SymmetricPolynomials,
  ZmodP,
} from '../../../domains/index.ts';
import { partitionsOf } from '../../../foundation/combinatorics/partitions.ts';
import { partitionCounts } from '../../../domains/symmetric/weighted-monomials.ts';
import { checkLaws } from '../../../packages/conformance/conformance.ts';
import { parse, SymmetricBases } from '../../../packages/index.ts';
import { createRegistry } from '../../../api/registry.ts';
import { runExample } from '../../support/examples.ts';

const runs = (numRuns: number) => ({ seed: 6, numRuns });
const sums = (n: number, most: number) =>
  fc.array(fc.tuple(fc.bigInt(-9n, 9n), fc.array(fc.nat(most), { minLength: n, maxLength: n })), { maxLength: 4 });
const terms = <C>(R: CommutativeRing<C>, list: [bigint, number[]][]) =>
  list.map(([c, exponents]) => ({ coefficient: R.fromInteger(c), exponents }));

describe('the domains', () => {
  const registry = createRegistry();
  test.each([
    'SymmetricPolynomials(IntegerMod(4), 4)',
    'SymmetricPolynomials(Fraction(Integer), [2, 1, 2])',
    'SymmetricPolynomials(SymmetricPolynomials(ZmodP(2), 2), 1)',
    'InvariantPolynomials(ZmodP(2), 5, [(1,2,3,4), (1,3)])',
    'InvariantPolynomials(Integer, 2, [])',
  ])('%s passes its laws', (expression) => {
    expect(checkLaws(registry.domain(expression), { runs: 10 }).length).toBeGreaterThan(10);
  });

  test('Proposition 2.1 agrees with expanding, and with the rule for any group', () => {
    const [S, G] = [SymmetricPolynomials(Integer, 4), InvariantPolynomials(Integer, symmetricGroup(4))];
    const law = fc.property(sums(4, 3), sums(4, 3), (first, second) => {
      const [a, b] = [first, second].map((list) => S.fromOrbitSums(terms(Integer, list)));
      expect(S.expand(S.mul(a, b))).toEqual(S.polynomials.mul(S.expand(a), S.expand(b)));
      expect(G.mul(a, b)).toEqual(S.mul(a, b));
    });
    fc.assert(law, runs(30));
  });

  test('a product in 60 variables is not expanded', () => {
    const S = SymmetricPolynomials(Integer, 60);
    expect(S.mul(S.elementary(30), S.elementary(30)).at(-1)!.coefficient).toBe(118264581564861424n);
    expect(() => S.expand(S.elementary(30))).toThrow(/past the limit/);
  });

  test('orbit sums are named by their greatest monomial, and others are refused', () => {
    const C4 = InvariantPolynomials(Integer, PermutationGroup.parse(['(1,2,3,4)']));
    expect(C4.format(C4.pow(C4.orbitSum([0, 1]), 2))).toBe('M(2,0,0,0) + 2*M(1,1,0,0) + 2*M(1,0,1,0)');
    expect(() => C4.fromExpanded(parse(C4.polynomials, 'x1*x3'))).toThrow('(1,2,3,4) changes it');
    expect(() => C4.orbitSum([1, -1])).toThrow('no list of exponents');
  });

  test('partitions in a box are counted', () => {
    const listed = Array.from({ length: 23 }, (_, weight) => [...partitionsOf(weight, 4, 5)].length);
    expect([...partitionCounts(22, 4, 5)]).toEqual(listed);
  });
});

describe('changes of basis', () => {
  const rings: [CommutativeRing<unknown>, number[]][] = [
    [Integer, [5]],
    [Integer, [2]],
    [IntegerMod(12n), [4]],
    [ZmodP(2), [3]],
    [Rational, [3, 2]],
  ];
  test.each(rings)('the elementary form has the values of the expansion (%#)', (R, sizes) => {
    const S = SymmetricPolynomials(R, sizes);
    const bases = new SymmetricBases(S);
    const n = S.group.degree;
    const elementary = sizes.flatMap((size, set) => Array.from({ length: size }, (_, k) => S.elementary(k + 1, set)));
    const law = fc.property(sums(n, 5), fc.array(fc.bigInt(-50n, 50n), { minLength: n, maxLength: n }), (list, at) => {
      const a = S.fromOrbitSums(terms(R, list));
      const valueOf = (b: typeof a) => S.polynomials.evaluate(S.expand(b), at.map(R.fromInteger));
      const form = bases.toElementary(a);
      expect(bases.elementaryRing.evaluate(form, elementary.map(valueOf))).toEqual(valueOf(a));
      expect(bases.specialiseByElementary(a, elementary.map(valueOf))).toEqual(valueOf(a));
      expect(bases.fromElementary(form)).toEqual(a);
    });
    fc.assert(law, runs(25));
  });

  test('power sums convert both ways', () => {
    const S = SymmetricPolynomials(Rational, [3, 2]);
    const bases = new SymmetricBases(S);
    const values = [1n, -2n, 3n, 5n, 7n].map(Rational.embed);
    const law = fc.property(sums(5, 2), (list) => {
      const a = S.fromOrbitSums(terms(Rational, list));
      const form = bases.toPowerSums(a);
      expect(bases.fromPowerSums(form)).toEqual(a);
      expect(bases.powerSumsToElementary(form)).toEqual(bases.toElementary(a));
      expect(bases.specialiseByPowerSums(a, values)).toEqual(bases.powerSumRing.evaluate(form, values));
    });
    fc.assert(law, runs(15));
  });

  test('power sums need the small integers inverted', () => {
    const S = SymmetricPolynomials(ZmodP(2), 2);
    expect(() => new SymmetricBases(S).toPowerSums(S.elementary(2))).toThrow('cannot divide by 2');
  });

  test('partitions whose ranks pass 2^53 still convert', () => {
    const S = SymmetricPolynomials(Integer, 200);
    const bases = new SymmetricBases(S);
    expect(bases.fromElementary(bases.toElementary(S.powerSum(12)))).toEqual(S.powerSum(12));
  });
});

test("Colin's section 2.3, as corrected", async () => {
  expect((await runExample('symmetric-polynomials')).split('\n')).toEqual([
    'M(3,2,1) M(7,3,1) = M(10,5,2) + M(10,4,3) + M(9,6,2) + 2*M(9,4,4) + M(8,6,3) + M(8,5,4)',
    'M(3,3,1)^2 = M(6,6,2) + 2*M(6,4,4)',
    '           = 4*e1^2*e3^4 - 4*e1*e2^2*e3^3 + e2^4*e3^2',
    'at (e1, e2, e3) = (3, -1, 2): 484',
    'at (p1, p2, p3) = (3, 11, 42): 484',
  ]);
});
