import { expect, test } from 'vitest';
import { Integer, SymmetricPolynomials } from '../../../domains/index.ts';
import { SymmetricBases } from '../../../packages/index.ts';

// With the power 15, the partitions in 40 variables can be numbered in doubles. With 30 they cannot.
test.each([15, 30])('e1 e39 e40^%i has the monomial sums that the product of orbit sums gives', (power) => {
  const S = SymmetricPolynomials(Integer, 40);
  const bases = new SymmetricBases(S);
  const E = bases.elementaryRing;
  const product = E.product([E.variable(0), E.variable(38), E.pow(E.variable(39), power)]);
  const expected = S.product([S.elementary(1), S.elementary(39), S.pow(S.elementary(40), power)]);
  expect(S.format(bases.fromElementary(product))).toBe(S.format(expected));
});
