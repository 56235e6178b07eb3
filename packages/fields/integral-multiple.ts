// An algebraic integer may have long denominators on the powers of a. They need not be cleared, and would cost precision.
import type { Dense } from '../../categories/rings/capabilities.ts';
import { bitLength, gcd } from '../../domains/numbers/integer-arithmetic.ts';
import type { Rational } from '../../domains/numbers/rational.ts';
import type { EquationOrder } from './equation-order.ts';

/** Shorter denominators are cleared without a test. */
const SHORT_BITS = 24;

/**
 * 1 if numerators/denominator is an algebraic integer, and else a divisor above 1 of the denominator, to be
 * cleared. Where c has a pole, so has c² less any element of Z[a], of twice the order; and m'(a) cancels no pole of an
 * order above log2 of its norm, while it takes every algebraic integer into Z[a].
 */
function missingFactor(order: EquationOrder, numerators: Dense<bigint>, denominator: bigint): bigint {
  const { degree, logRoot, different } = order;
  const logNorm = degree * (degree - 1) * (logRoot + 1);
  let c = { numerators, denominator };
  for (let pole = 1; c.denominator > 1n; pole *= 2) {
    c = { ...c, numerators: c.numerators.map((x) => x % c.denominator) };
    const left = order.mul(c, { numerators: different, denominator: 1n }).denominator;
    if (left > 1n) return gcd(left, denominator);
    if (pole > logNorm) break;
    c = order.mul(c, c);
  }
  return 1n;
}

/** A positive integer whose products with these elements are algebraic integers. It is seldom far above the least. */
export function integralScale(order: EquationOrder, elements: readonly Dense<Rational>[]): bigint {
  let scale = 1n;
  for (const element of elements) {
    const { numerators, denominator } = order.cleared(element);
    for (let missing = 0n; missing !== 1n; scale *= missing) {
      const rest = denominator / gcd(scale, denominator);
      missing = bitLength(rest) <= SHORT_BITS ? rest : missingFactor(order, numerators, rest);
    }
  }
  return scale;
}
