// Where values at points split further than the polynomial does, as over finite fields, a line tells which parts belong together.
import { denseProduct, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { densePrimitivePart, isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { Terms } from '../../../categories/polynomials/monomials.ts';
import { partialDegrees } from '../../../categories/polynomials/terms.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { GcdDomain } from '../../../categories/rings/gcd-domain.ts';
import { residueFieldAt } from '../../../domains/extensions/residue-fields.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';
import { groupedBy } from '../../../foundation/grouping.ts';
import type { Bivariate } from './bivariate/place-lifting.ts';
import { separableFactors } from './bivariate/separable.ts';
import { Unlucky } from './images/search.ts';
import { monomialValues, powersOf, coefficientsOfTerms, univariateImage, variablesIn } from './terms.ts';

/** The points `point` + t·`direction`, with a coordinate for each variable. That of x is not used. */
export interface AffineLine<C> {
  readonly point: readonly C[];
  readonly direction: readonly C[];
}

/** The value at a point, which must keep the degree and be square-free. */
export function goodValue<C>(R: GcdDomain<C>, f: Terms<C>, x: number, point: readonly C[]): Dense<C> {
  const value = univariateImage(R, f, x, point);
  if (value.length <= partialDegrees(f)[x] || !isSquareFree(R, value)) throw new Unlucky();
  return value;
}

/** The polynomial in x and t on a line. */
function restricted<C>(K: Field<C>, f: Terms<C>, x: number, { point, direction }: AffineLine<C>): Bivariate<C> {
  const others = variablesIn(f).filter((v) => v !== x);
  const moving = others.filter((v) => !K.isZero(direction[v]));
  const powers = moving.map((v) => powersOf(UnivariatePolynomial(K, 't'), [point[v], direction[v]]));
  const valueOf = monomialValues(
    K,
    point,
    others.filter((v) => !moving.includes(v)),
  );
  /** The sum of some terms, without x and the moving variables before the j-th. */
  function sumOf(terms: Terms<C>, j: number): Dense<C> {
    if (j === moving.length)
      return trimmed(K, [
        K.dot(
          coefficientsOfTerms(terms),
          terms.map(({ exponents }) => valueOf(exponents)),
        ),
      ]);
    return [...groupedBy(terms, ({ exponents }) => exponents[moving[j]])].reduce<Dense<C>>(
      (sum, [e, group]) => denseSum(K, sum, denseProduct(K, powers[j](e), sumOf(group, j + 1))),
      [],
    );
  }
  const rows = groupedBy(f, ({ exponents }) => exponents[x]);
  return Array.from({ length: partialDegrees(f)[x] + 1 }, (_, k) => sumOf(rows.get(k) ?? [], 0));
}

/**
 * The values at t = 0 of the factors on a line. By Bertini's theorem, on nearly every line those are the restrictions
 * of the true factors. Lines that are parallel to an axis are cheaper, but may all split further.
 */
export function valuesFromLine<C>(
  K: Field<C>,
  f: Terms<C>,
  x: number,
  line: AffineLine<C>,
  control?: Control,
): Dense<C>[] {
  goodValue(K, f, x, line.point);
  const plane = densePrimitivePart(UnivariatePolynomial(K, 't'), restricted(K, f, x, line));
  return separableFactors(K, plane, residueFieldAt(K, K.zero), control).map((g) => g.map((c) => c[0] ?? K.zero));
}
