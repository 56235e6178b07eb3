import { expect, test } from 'vitest';
import { seededRandom } from '../../../categories/index.ts';
import { Fraction, Integer, Rational, UnivariatePolynomial, ZmodP } from '../../../domains/index.ts';
import { Echelon } from '../../../packages/linear/echelon.ts';
import { FractionFreeElimination } from '../../../packages/linear/elimination.ts';
import { EchelonForm } from '../../../packages/linear/index.ts';

// The two primes lie on either side of the bound for elimination in doubles.
test.each([
  ['F_67108859', ZmodP(67108859)],
  ['F_67108879', ZmodP(67108879)],
  ['F_7 in bigints', ZmodP(7n)],
  ['Q', Rational],
  ['F_5(t)', Fraction(UnivariatePolynomial(ZmodP(5), 't'))],
])('the weights of a combination are found again over %s', (_, K) => {
  const random = seededRandom(3);
  const draw = (length) => Array.from({ length }, () => K.random(random));
  const echelon = new EchelonForm(K);
  const kept = [];
  while (kept.length < 4) {
    const vector = draw(6);
    if (echelon.insert(vector) === undefined) kept.push(vector);
  }
  const weights = draw(4);
  const sum = kept[0].map((_, j) =>
    K.dot(
      weights,
      kept.map((vector) => vector[j]),
    ),
  );
  expect(echelon.insert(sum).map((c) => K.format(c))).toEqual(weights.map((c) => K.format(c)));
  expect(echelon.rank).toBe(4);
});

test.each([false, true])('rows over Z end primitive and reduced, with staysPrimitive %s', (staysPrimitive) => {
  const echelon = new Echelon(new FractionFreeElimination(Integer, 3, staysPrimitive), 3);
  const row = (...coefficients) => ({ columns: [0, 1, 2], coefficients });
  const found = [echelon.insert(row(-4n, -6n, -2n)), echelon.insert(row(3n, 1n, 5n))];
  expect(echelon.insert(row(5n, 4n, 6n))).toBeUndefined();
  expect(echelon.freeColumns).toEqual([2]);
  expect(echelon.backSubstitute(found)).toEqual([
    { columns: [1, 2], coefficients: [1n, -1n] },
    { columns: [0, 2], coefficients: [1n, 2n] },
  ]);
});
