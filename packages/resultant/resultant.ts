import { has, requiring } from '../../categories/category.ts';
import { denseDerivative, trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { subresultants } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { cancelledSylvester, withoutDivision } from './division-free.ts';

/** An algorithm for resultants. */
export interface ResultantAlgorithm {
  /** Whether it divides, and so needs an integral domain. */
  readonly divides: boolean;
  /** The resultant of polynomials with deg a ≥ deg b ≥ 1. */
  resultant<C>(R: CommutativeRing<C>, a: Dense<C>, b: Dense<C>): C;
}

/** The subresultant sequence, for integral domains. */
export const subresultantAlgorithm: ResultantAlgorithm = {
  divides: true,
  resultant: (R, a, b) => subresultants(requiring(R, IntegralDomain, 'the subresultant algorithm'), a, b).resultant(),
};

/** Berkowitz's determinant, for every commutative ring. */
export const divisionFreeResultant: ResultantAlgorithm = { divides: false, resultant: withoutDivision };

/** lc(a)^deg(b) times the product of `b` at the roots of `a`. By default it divides only in an integral domain. */
export function resultant<C>(R: CommutativeRing<C>, a: Dense<C>, b: Dense<C>, algorithm?: ResultantAlgorithm): C {
  [a, b] = [trimmed(R, a), trimmed(R, b)];
  if (a.length < b.length) {
    const swapped = resultant(R, b, a, algorithm);
    return a.length % 2 === 0 && b.length % 2 === 0 ? R.neg(swapped) : swapped;
  }
  if (b.length <= 1) return b.length === 0 ? R.zero : R.pow(b[0], a.length - 1);
  return (algorithm ?? (has(R, IntegralDomain) ? subresultantAlgorithm : divisionFreeResultant)).resultant(R, a, b);
}

/** lc(f)^(2n - 2) times the product of the squares of the differences of the n roots. */
export function discriminant<C>(R: CommutativeRing<C>, f: Dense<C>, algorithm?: ResultantAlgorithm): C {
  f = trimmed(R, f);
  const n = f.length - 1;
  if (n < 1) throw new InvalidError('a constant has no discriminant');
  if (n === 1) return R.one;
  const signed = (c: C): C => (n % 4 < 2 ? c : R.neg(c));
  if (R.recip(f[n]) === undefined && !has(R, IntegralDomain)) return signed(cancelledSylvester(R, f));
  // In positive characteristic the derivative may fall short of degree n - 1.
  const derivative = denseDerivative(R, f);
  const value = resultant(R, f, derivative, algorithm);
  if (derivative.length < n) return signed(R.mul(value, R.pow(f[n], n - 1 - derivative.length)));
  return signed(has(R, IntegralDomain) ? R.div(value, f[n]) : R.mul(value, R.recip(f[n])!));
}
