import { expect, test } from 'vitest';
import { DistributedMultivariatePolynomial, Integer, Rational, ZmodP } from '../../../domains/index.ts';
import { parse } from '../../../packages/index.ts';

test.each(['x + 1', '-2x^7 + 3x^3 - x', '3x^6 - 5x^4', 'x^1000 + x + 2'])(
  'high powers of %s are repeated products',
  (text) => {
    for (const R of [Integer, Rational, ZmodP(5)]) {
      const P = DistributedMultivariatePolynomial<unknown>(R, ['x']);
      const p = parse(P, text);
      const below = P.pow(p, 63);
      expect(P.equals(P.pow(p, 64), P.mul(below, p))).toBe(true);
      expect(P.equals(P.pow(p, 65n), P.product([below, p, p]))).toBe(true);
    }
  },
);
