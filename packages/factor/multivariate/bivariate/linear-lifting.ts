// Hensel lifting in K[[t]][x], one power of t at a time. For short series it beats lifting by doubling.
import { denseDifference, denseProduct, denseSum } from '../../../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient, denseRemainder, productModulo } from '../../../../categories/polynomials/dense-division.ts';
import { inverseModulo } from '../../../../categories/polynomials/dense-gcd.ts';
import { exchangeVariables } from '../../../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { checkpoint, type Control } from '../../../../foundation/control.ts';
import type { Bivariate } from './place-lifting.ts';

/** The cost grows with the square of the precision, and past this one doubling is faster. */
export const MOST_LINEAR_PRECISION = 128;

/** The coefficients in t, each a polynomial in x. */
type Series<C> = readonly Dense<C>[];

/** The monic series that starts with the divisor `u` of f[0], and its cofactor. */
function split<C>(K: Field<C>, f: Series<C>, u: Dense<C>, precision: number): [Series<C>, Series<C>] {
  const v = denseQuotient(K, f[0], u);
  const [g, h, inverse] = [[u], [v], inverseModulo(K, v, u)];
  for (let k = 1; k < precision; k++) {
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

/**
 * The monic divisors of `f` modulo t^precision with these values at t = 0, where f keeps its degree. The values are
 * monic, and coprime to each other and to what they leave of f.
 */
export function liftLinearly<C>(
  K: Field<C>,
  f: Bivariate<C>,
  values: readonly Dense<C>[],
  precision: number,
  control?: Control,
): Bivariate<C>[] {
  let rest: Series<C> = exchangeVariables(
    K,
    f.map((c) => c.slice(0, precision)),
  );
  return values.map((u, i) => {
    checkpoint(control, 'Hensel lifting', i, values.length);
    const [g, cofactor] = split(K, rest, u, precision);
    rest = cofactor;
    return exchangeVariables(K, g);
  });
}
