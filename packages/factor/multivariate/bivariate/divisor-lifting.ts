// Divisors of a polynomial in x over K[t], from their values at one point. No leading coefficient need be known: a
// monic series times that of the whole polynomial is a polynomial, whose primitive part is the divisor.
import {
  denseDifference,
  denseProduct,
  denseSum,
  trimmed,
} from '../../../../categories/polynomials/dense-arithmetic.ts';
import {
  denseDivision,
  denseQuotient,
  denseRemainder,
  productModulo,
} from '../../../../categories/polynomials/dense-division.ts';
import { densePrimitivePart, inverseModulo } from '../../../../categories/polynomials/dense-gcd.ts';
import { taylorShift } from '../../../../categories/polynomials/horner.ts';
import { exchangeVariables, longest } from '../../../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { UnivariatePolynomial } from '../../../../domains/polynomials/univariate-polynomial.ts';
import { checkpoint, type Control } from '../../../../foundation/control.ts';
import { Unlucky } from '../images/search.ts';
import type { Bivariate } from './place-lifting.ts';

/** The coefficients in t, each a polynomial in x. */
type Series<C> = readonly Dense<C>[];

/** Linear lifting of the monic divisor `u` of f[0]. It gives the monic series and its cofactor. */
function split<C>(
  K: Field<C>,
  f: Series<C>,
  u: Dense<C>,
  precision: number,
  control?: Control,
): [Series<C>, Series<C>] {
  const { quotient: v, remainder } = denseDivision(K, f[0], u);
  const inverse = inverseModulo(K, v, u);
  if (remainder.length > 0 || inverse.length === 0) throw new Unlucky();
  const [g, h] = [[u], [v]];
  for (let k = 1; k < precision; k++) {
    checkpoint(control, 'Hensel lifting', k, precision);
    let known: Dense<C> = [];
    for (let i = 1; i < k; i++) {
      if (g[i].length > 0 && h[k - i].length > 0) known = denseSum(K, known, denseProduct(K, g[i], h[k - i]));
    }
    const error = denseDifference(K, f[k] ?? [], known);
    g.push(productModulo(K, denseRemainder(K, error, u), inverse, u));
    h.push(denseQuotient(K, denseDifference(K, error, denseProduct(K, g[k], v)), u));
  }
  return [g, h];
}

/** Some lifted divisors, and the precision that would have been enough for them. */
export interface LiftedDivisors<C> {
  readonly divisors: Bivariate<C>[];
  readonly precision: number;
}

/**
 * The primitive divisors of `f` with these values at t = `point`, which are coprime to each other and to what they leave
 * of f. The precision must leave one coefficient to spare, which shows most values that are those of no divisor.
 */
export function liftDivisors<C>(
  K: Field<C>,
  f: Bivariate<C>,
  point: C,
  values: readonly Dense<C>[],
  precision: number = longest(f) + 1,
  control?: Control,
): LiftedDivisors<C> {
  const shifted = f.map((c) => trimmed(K, taylorShift(K, c, point, Math.min(precision, c.length))));
  const lead = shifted.at(-1)!;
  if (K.isZero(lead[0] ?? K.zero)) throw new Unlucky();
  let rest: Series<C> = exchangeVariables(K, shifted);
  const scaled = values.map((u) => {
    const [g, cofactor] = split(K, rest, densePrimitivePart(K, u), precision, control);
    rest = cofactor;
    const multiple = exchangeVariables(K, g).map((c) => denseProduct(K, c, lead, precision));
    if (longest(multiple) === precision) throw new Unlucky();
    return multiple;
  });
  const divisors = scaled.map((multiple, i) => {
    const g = densePrimitivePart(UnivariatePolynomial(K, 't'), multiple);
    const scale = K.div(values[i].at(-1)!, g.at(-1)![0]);
    return g.map((c) => taylorShift(K, c, K.neg(point)).map((a) => K.mul(a, scale)));
  });
  return { divisors, precision: Math.max(...scaled.map(longest)) + 1 };
}
