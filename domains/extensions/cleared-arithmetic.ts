// Arithmetic modulo a polynomial over a field of fractions. It runs on numerators, and cancels only in the result.
import { denseProduct, denseSum, trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { KRONECKER_LENGTH, kroneckerProduct } from '../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { QuotientFieldCategory } from '../../categories/rings/quotient-field.ts';
import type { QuotientAlgebra } from './quotient-algebra.ts';

/** Polynomials over the fractions of S, as polynomials over S and one denominator. */
export function clearedRows<C, S>(
  K: QuotientFieldCategory<C, S>,
  rows: readonly Dense<C>[],
): { numerators: Dense<S>[]; denominator: S } {
  const { numerators, denominator } = K.commonDenominator(rows.flat() as C[]);
  let end = 0;
  return { numerators: rows.map(({ length }) => numerators.slice(end, (end += length))), denominator };
}

/** The operations that reduce, for a monic modulus. */
export function clearedArithmetic<C, S>(
  K: QuotientFieldCategory<C, S>,
  modulus: Dense<C>,
): Pick<QuotientAlgebra<C>, 'reduce' | 'mul' | 'dot' | 'polynomialProduct'> {
  const [R, rank] = [K.base, modulus.length - 1];
  const { numerators: tail, denominator: leading } = K.commonDenominator(modulus.slice(0, rank));
  const support = [...tail.keys()].filter((i) => !R.isZero(tail[i]));

  function reduced(numerators: Dense<S>, denominator: S): Dense<C> {
    let rest = numerators.slice();
    while (rest.length > rank) {
      const [top, shift] = [rest.pop()!, rest.length - rank];
      if (R.isZero(top)) continue;
      if (!R.isOne(leading)) [rest, denominator] = [rest.map((c) => R.mul(c, leading)), R.mul(denominator, leading)];
      for (const i of support) rest[shift + i] = R.sub(rest[shift + i], R.mul(top, tail[i]));
    }
    return trimmed(R, rest).map((c) => K.fraction(c, denominator));
  }

  return {
    reduce(p) {
      if (p.length <= rank) return trimmed(K, p);
      const { numerators, denominator } = K.commonDenominator(p);
      return reduced(numerators, denominator);
    },
    mul(a, b) {
      if (a.length > b.length) [a, b] = [b, a];
      if (a.length < 2) return a.length === 0 ? a : b.map((c) => K.mul(c, a[0]));
      const [p, q] = [K.commonDenominator(a), K.commonDenominator(b)];
      return reduced(denseProduct(R, p.numerators, q.numerators), R.mul(p.denominator, q.denominator));
    },
    dot(a, b) {
      const [p, q] = [clearedRows(K, a), clearedRows(K, b.slice(0, a.length))];
      const sum = p.numerators.reduce((total, c, i) => denseSum(R, total, denseProduct(R, c, q.numerators[i])), []);
      return reduced(sum, R.mul(p.denominator, q.denominator));
    },
    polynomialProduct(f, g) {
      if (Math.min(f.length, g.length) < KRONECKER_LENGTH) return undefined;
      const [p, q] = [clearedRows(K, f), clearedRows(K, g)];
      const denominator = R.mul(p.denominator, q.denominator);
      return kroneckerProduct(R, p.numerators, q.numerators).map((c) => reduced(c, denominator));
    },
  };
}
