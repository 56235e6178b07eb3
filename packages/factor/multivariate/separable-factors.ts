// The factors of a polynomial that is primitive and separable in x, from those of its value at a point.
import { has } from '../../../categories/category.ts';
import { denseProduct, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { densePrimitivePart, isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { Terms } from '../../../categories/polynomials/monomials.ts';
import { partialDegrees } from '../../../categories/polynomials/terms.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import type { GcdDomain } from '../../../categories/rings/gcd-domain.ts';
import { residueFieldAt } from '../../../domains/extensions/residue-fields.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';
import { groupedBy } from '../../../foundation/grouping.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { univariateFactors } from '../univariate.ts';
import type { Bivariate } from './bivariate/place-lifting.ts';
import { separableFactors } from './bivariate/separable.ts';
import { likelyDivisors } from './images/divisors.ts';
import { numberRing } from './images/modular.ts';
import { type Attempt, type Finder, type Image, integerPoint, lucky, Unlucky, untilLucky } from './images/search.ts';
import { liftSparsely } from './sparse-lifting.ts';
import { mapScalars, powersOf, type TermRing, univariateImage, variablesIn } from './terms.ts';

/** After so many attempts, a field that is no number field is suspected of failing Hilbert's theorem, as the reals do. */
const ATTEMPTS_AT_POINTS = 3;

/** The value at a point, which must keep the degree and be square-free. */
function goodValue<C>(R: GcdDomain<C>, f: Terms<C>, x: number, point: readonly C[]): Dense<C> {
  const value = univariateImage(R, f, x, point);
  if (value.length <= partialDegrees(f)[x] || !isSquareFree(R, value)) throw new Unlucky();
  return value;
}

/** The polynomial in x and t where each other variable is its coordinate of `point` plus t times that of `direction`. */
function onLine<C>(K: Field<C>, f: Terms<C>, x: number, point: readonly C[], direction: readonly C[]): Bivariate<C> {
  const others = variablesIn(f).filter((v) => v !== x);
  const powers = others.map((v) => powersOf(UnivariatePolynomial(K, 't'), [point[v], direction[v]]));
  function restricted(terms: Terms<C>, j: number): Dense<C> {
    if (j === others.length) return trimmed(K, [terms[0].coefficient]);
    return [...groupedBy(terms, ({ exponents }) => exponents[others[j]])].reduce<Dense<C>>(
      (sum, [e, group]) => denseSum(K, sum, denseProduct(K, powers[j](e), restricted(group, j + 1))),
      [],
    );
  }
  const rows = groupedBy(f, ({ exponents }) => exponents[x]);
  return Array.from({ length: partialDegrees(f)[x] + 1 }, (_, k) => (rows.has(k) ? restricted(rows.get(k)!, 0) : []));
}

/**
 * The values at a point of the factors on a random line through it. By Bertini's theorem those are nearly always the
 * restrictions of the true factors, even over a field where most values split further.
 */
function valuesFromLine<C>(
  { field: K, draw }: Image<never, C>,
  f: Terms<C>,
  x: number,
  point: readonly C[],
  control?: Control,
): Dense<C>[] {
  const value = goodValue(K, f, x, point);
  const plane = densePrimitivePart(UnivariatePolynomial(K, 't'), onLine(K, f, x, point, point.map(draw)));
  const factors = separableFactors(K, plane, residueFieldAt(K, K.zero), control);
  return factors.length === 1 ? [value] : factors.map((g) => g.map((c) => c[0] ?? K.zero));
}

/** All but the one of the highest degree, which is left to a division. */
const lesser = <C>(values: readonly Dense<C>[]): Dense<C>[] =>
  values.toSorted((u, v) => u.length - v.length).slice(0, -1);

/** The likely factors but one. The true ones are no more in number, as each has a divisor of the value. */
function likelyFactors<C>(P: TermRing<C>, f: Terms<C>, x: number, attempt: Attempt): Terms<C>[] {
  const [R, { control }] = [P.base, attempt];
  const throughLine: Finder<C> = (image) => {
    const [g, point] = [mapScalars(f, image.reduce), f[0].exponents.map(image.draw)];
    const values = lesser(valuesFromLine(image, g, x, point, control));
    return values.length === 0 ? [] : liftSparsely(image, g, x, point, values, control);
  };
  if (has(R, FiniteFieldCategory) || (attempt.index >= ATTEMPTS_AT_POINTS && !numberRing(R))) {
    return likelyDivisors(P, f, throughLine, attempt);
  }
  // By Hilbert's theorem, most integer points keep the factors irreducible.
  const count = variablesIn(f).length;
  const point = f[0].exponents.map(() => R.fromInteger(integerPoint(attempt, count)));
  const values = lesser(univariateFactors(R, goodValue(R, f, x, point), control).factors.map(({ factor }) => factor));
  const atPoint: Finder<C> = (image) => {
    const { reduce } = image;
    const residues = values.map((u) => u.map(reduce));
    return liftSparsely(image, mapScalars(f, reduce), x, point.map(reduce), residues, control);
  };
  return values.length === 0 ? [] : likelyDivisors(P, f, atPoint, attempt);
}

/** The irreducible factors of a polynomial over Z or a field, which is primitive and separable in x. */
export function factorsOfSeparable<C>(P: TermRing<C>, f: Terms<C>, x: number, control?: Control): Terms<C>[] {
  const degree = partialDegrees(f)[x];
  if (degree === 1) return [f];
  checkLimit('factorDegree', degree, 'the least degree in a variable', control?.limits);
  return untilLucky('factoring', control, (attempt) => {
    const factors = likelyFactors(P, f, x, attempt);
    const last = factors.reduce((rest, g) => lucky(P.exquo(rest, g)), f);
    return P.isUnit(last) ? factors : [...factors, last];
  });
}
