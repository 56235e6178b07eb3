import { has } from '../../categories/category.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import type { Ring } from '../../categories/rings/ring.ts';
import { InvalidError } from '../../foundation/errors.ts';
import type { Expression } from '../../foundation/printing/expression.ts';
import { toText } from '../../foundation/printing/notation.ts';
import { mentions } from './subexpressions.ts';

function brief(expression: Expression): string {
  const text = toText(expression);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** The value of a tree in a ring, where `valueOf` gives the value of each name. */
export function evaluate<T>(expression: Expression, R: Ring<T>, valueOf: (name: string) => T): T {
  function divide(a: T, divisor: Expression, failure: string): T {
    const b = value(divisor);
    if (R.isZero(b)) {
      const modulo = R.characteristic === 0n ? '' : `: ${brief(divisor)} is 0 modulo ${R.characteristic}`;
      throw new InvalidError(`division by zero${modulo}`);
    }
    const inverse = R.recip(b);
    const quotient = inverse !== undefined ? R.mul(a, inverse) : has(R, IntegralDomain) ? R.exquo(a, b) : undefined;
    if (quotient === undefined) throw new InvalidError(`${failure} ${brief(divisor)} is not defined in this ring`);
    return quotient;
  }

  function value(e: Expression): T {
    switch (e.kind) {
      case 'natural':
        return R.fromInteger(e.value);
      case 'symbol':
        return valueOf(e.name);
      case 'negation':
        return R.neg(value(e.operand));
      case 'sum':
        return R.sum(e.terms.map(value));
      case 'product':
        return R.product(e.factors.map(value));
      case 'quotient':
        // The reader gathers the divisors of a product at its end, which only commuting factors allow.
        if (mentions(e.denominator) && !has(R, CommutativeRing)) {
          throw new InvalidError(`a division has two sides in ${R.name}; multiply by (${brief(e.denominator)})^-1`);
        }
        return divide(value(e.numerator), e.denominator, 'division by');
      case 'power':
        return e.exponent < 0n
          ? R.pow(divide(R.one, e.base, 'a negative power of'), -e.exponent)
          : R.pow(value(e.base), e.exponent);
      default:
        throw new InvalidError(`${brief(e)} is no element of ${R.name}`);
    }
  }
  return value(expression);
}
