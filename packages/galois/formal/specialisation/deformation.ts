// The value of a symmetric polynomial at the roots of f, from the coefficients alone and with no expansion.
//
// The polynomial g + s (f - g), for g = x (x - 1) ⋯ (x - n + 1), splits over the power series in s. A symmetric
// polynomial of degree at most D in each variable has degree at most D in the coefficients, and so in s. Computing it
// modulo s^(D + 1) therefore gives it exactly, and s = 1 gives its value for f. The series themselves are never summed.
import { denseDerivative, denseValue } from '../../../../categories/polynomials/dense-arithmetic.ts';
import { kroneckerProduct } from '../../../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { factorial } from '../../../../domains/numbers/integer-arithmetic.ts';
import { type PowerSeriesRing, TruncatedPowerSeries } from '../../../../domains/polynomials/truncated-power-series.ts';
import { UnivariatePolynomial } from '../../../../domains/polynomials/univariate-polynomial.ts';

/** Stand-ins for the n variables of a symmetric polynomial. */
export interface Deformation<C> {
  readonly series: PowerSeriesRing<C>;
  readonly variables: readonly Dense<C>[];
  /** The value for f of a symmetric polynomial in the variables. */
  specialise(symmetric: Dense<C>): C;
}

/** The stand-ins for a monic `f`, for symmetric polynomials of at most this degree in each variable. */
export function deformation<C>(K: Field<C>, f: Dense<C>, partialDegree: number): Deformation<C> {
  const U = UnivariatePolynomial(K);
  const starts = f.slice(1).map((_, i) => K.fromInteger(BigInt(i)));
  const g = U.product(starts.map((start) => [K.neg(start), K.one]));
  // With this multiple of s, which every g'(i)^2 divides, the series have no denominators.
  const stretch = K.fromInteger(factorial(starts.length - 1) ** 2n);
  const family = g.map((c, k) => U.fromCoefficients([c, K.mul(stretch, K.sub(f[k], c))]));
  const slope = denseDerivative(U, family);

  let variables = starts.map(U.embed);
  for (let known = 1; known <= partialDegree;) {
    const S = TruncatedPowerSeries(K, (known = Math.min(2 * known, partialDegree + 1)));
    variables = variables.map((x) => S.sub(x, S.mul(denseValue(S, family, x), S.recip(denseValue(S, slope, x))!)));
  }
  const S = TruncatedPowerSeries(K, partialDegree + 1);
  const end = K.inverse(stretch);
  return {
    series: { ...S, polynomialProduct: (p, q) => kroneckerProduct(K, p, q).map(S.fromCoefficients) },
    variables,
    specialise: (symmetric) => denseValue(K, symmetric, end),
  };
}
