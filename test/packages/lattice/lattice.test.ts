import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Rational as Q } from '../../../domains/index.ts';
import { lll } from '../../../packages/index.ts';
import { certifiedSquaredHeights } from '../../../packages/lattice/height-certificate.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { exactSpanOfShortVectors, spanOfShortVectors } from '../../../packages/lattice/short-vectors.ts';

function gramSchmidt(rows: readonly bigint[][]) {
  const stars: Q[][] = [];
  const mu = rows.map((row) => {
    const v = row.map(Q.fromInteger);
    const coefficients = stars.map((star) => Q.div(Q.dot(v, star), Q.dot(star, star)));
    stars.push(
      v.map((c, k) =>
        Q.sub(
          c,
          Q.dot(
            coefficients,
            stars.map((star) => star[k]),
          ),
        ),
      ),
    );
    return coefficients;
  });
  return { mu, squares: stars.map((star) => Q.dot(star, star)) };
}

const isAtMost = (a: Q, b: Q) => Q.sub(b, a).numerator >= 0n;
const knapsack = (weights: bigint[]) => weights.map((w, i) => [...weights.map((_, j) => BigInt(i === j)), w]);
const weights = (bits: bigint) => fc.array(fc.bigInt(-(2n ** bits), 2n ** bits), { minLength: 1, maxLength: 7 });

describe('lattice reduction', () => {
  test('gives a reduced basis of the same lattice', () => {
    const property = fc.property(fc.oneof(weights(30n), weights(120n)), (w) => {
      const reduced = lll(knapsack(w));
      const { mu, squares } = gramSchmidt(reduced);
      expect(reduced.map((row) => Integer.dot(row.slice(0, w.length), w))).toEqual(reduced.map((row) => row.at(-1)));
      expect(Q.product(squares)).toEqual(Q.fromInteger(1n + Integer.dot(w, w)));
      expect(mu.flat().every((m) => isAtMost(Q.mul(m, m), Q.fraction(1n, 4n)))).toBe(true);
      for (let k = 1; k < w.length; k++) {
        const factor = Q.sub(Q.fraction(99n, 100n), Q.pow(mu[k][k - 1], 2));
        expect(isAtMost(Q.mul(factor, squares[k - 1]), squares[k])).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('refuses dependent or ragged rows', () => {
    expect(() =>
      lll([
        [1n, 2n],
        [2n, 4n],
      ]),
    ).toThrow(/independent/);
    expect(() =>
      lll([
        [0n, 0n],
        [2n, 4n],
      ]),
    ).toThrow(/independent/);
    expect(() => lll([[1n], [2n, 4n]])).toThrow(/same length/);
  });

  test('a certified height is never above the true one, and close to it for a reduced basis', () => {
    const property = fc.property(weights(45n), fc.boolean(), (w, reduce) => {
      const rows = reduce ? lll(knapsack(w)) : knapsack(w);
      const heights = certifiedSquaredHeights(rows.map((a, i) => rows.slice(0, i + 1).map((b) => Integer.dot(a, b))));
      if (reduce) expect(heights).toBeDefined();
      gramSchmidt(rows).squares.forEach((square, i) => {
        if (heights) expect(isAtMost(Q.fromInteger(heights[i]), square)).toBe(true);
        if (reduce) expect(isAtMost(square, Q.fromInteger(heights![i] + heights![i] / 1000n + 2n))).toBe(true);
      });
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  test.each([spanOfShortVectors, exactSpanOfShortVectors])(
    'pruning keeps a planted short vector and drops the rest',
    (span) => {
      const w = [912_837_465n, 564_738_291n, 128_374_659n, 837_261_549n];
      const rows = knapsack([...w, -w[0] - w[2]]).map((row) => Float64Array.from(row, Number));
      expect(span(rows, 5)!.map((row) => Array.from(row, Math.abs))).toEqual([[1, 0, 1, 0, 1, 0]]);
    },
  );
});
