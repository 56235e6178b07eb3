import { InvalidError } from '../../foundation/errors.ts';
import type { Dense, Division } from '../rings/capabilities.ts';
import type { IntegralDomain } from '../rings/integral-domain.ts';
import type { Ring } from '../rings/ring.ts';
import { denseProduct, trimmed } from './dense-arithmetic.ts';

/** Long division. `byLeading` divides a coefficient by the leading one of `b`; where it cannot, there is no result. */
function longDivision<C>(
  R: Ring<C>,
  a: Dense<C>,
  b: Dense<C>,
  byLeading: (c: C) => C | undefined,
): Division<Dense<C>> | undefined {
  const degree = b.length - 1;
  if (a.length <= degree) return { quotient: [], remainder: a };
  const support = [...b.keys()].filter((i) => i < degree && !R.isZero(b[i]));
  const quotient = Array<C>(a.length - degree).fill(R.zero);
  // The coefficient of x^k in a - quotient * b, once the quotient is known above degree k - deg b.
  const residue = (k: number): C => {
    const reached = support.filter((i) => i <= k && k - i < quotient.length);
    const left = reached.map((i) => quotient[k - i]);
    const right = reached.map((i) => b[i]);
    return reached.length === 0 ? a[k] : R.sub(a[k], R.dot(left, right));
  };
  for (let k = quotient.length - 1; k >= 0; k--) {
    const next = byLeading(residue(k + degree));
    if (next === undefined) return undefined;
    quotient[k] = next;
  }
  const remainder = Array.from({ length: degree }, (_, k) => residue(k));
  return { quotient, remainder: trimmed(R, remainder) };
}

/** Division by a polynomial whose leading coefficient is a unit. */
export function denseDivision<C>(R: Ring<C>, a: Dense<C>, b: Dense<C>): Division<Dense<C>> {
  if (b.length === 0) throw new InvalidError('division by zero');
  const monic = R.isOne(b.at(-1)!);
  const inverse = monic ? R.one : R.recip(b.at(-1)!);
  if (inverse === undefined) throw new InvalidError(`the divisor's leading coefficient is no unit of ${R.name}`);
  return R.polynomialDivision?.(a, b) ?? longDivision(R, a, b, (c) => (monic ? c : R.mul(c, inverse)))!;
}

/** The quotient of that division. */
export const denseQuotient = <C>(R: Ring<C>, a: Dense<C>, b: Dense<C>): Dense<C> => denseDivision(R, a, b).quotient;

/** Its remainder. */
export const denseRemainder = <C>(R: Ring<C>, a: Dense<C>, b: Dense<C>): Dense<C> =>
  a.length < b.length ? a : denseDivision(R, a, b).remainder;

/** a·b modulo f, whose leading coefficient is a unit. */
export const productModulo = <T>(R: Ring<T>, a: Dense<T>, b: Dense<T>, f: Dense<T>): Dense<T> =>
  denseRemainder(R, denseProduct(R, a, b), f);

/** The quotient, if `b` divides `a`. */
export function denseExquo<C>(R: IntegralDomain<C>, a: Dense<C>, b: Dense<C>): Dense<C> | undefined {
  if (b.length === 0) return undefined;
  const division = longDivision(R, a, b, (c) => R.exquo(c, b.at(-1)!));
  return division?.remainder.length === 0 ? division.quotient : undefined;
}

/** The remainder of lc(b)^(deg a - deg b + 1) a by `b`, without any division. */
export function densePseudoRemainder<C>(R: Ring<C>, a: Dense<C>, b: Dense<C>): Dense<C> {
  if (b.length === 0) throw new InvalidError('division by zero');
  const leading = b.at(-1)!;
  let remainder = a;
  for (let shift = a.length - b.length; shift >= 0; shift--) {
    const factors = [leading, R.neg(remainder.at(-1)!)];
    remainder = remainder
      .slice(0, -1)
      .map((c, i) => (i < shift ? R.mul(leading, c) : R.dot(factors, [c, b[i - shift]])));
  }
  return trimmed(R, remainder);
}
