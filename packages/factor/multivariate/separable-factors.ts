// The factors of a polynomial that is primitive and separable in x, from those of its value at a point.
import { has } from '../../../categories/category.ts';
import type { Terms } from '../../../categories/polynomials/monomials.ts';
import { partialDegrees } from '../../../categories/polynomials/terms.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import type { Control } from '../../../foundation/control.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { univariateFactors } from '../univariate.ts';
import { factorsAtGoodPlace } from './bivariate/separable.ts';
import { fromBivariate, quotientOfTerms, toBivariate } from './bivariate/terms.ts';
import { likelyDivisors } from './images/divisors.ts';
import { numberRing } from './images/modular.ts';
import { type Attempt, type Finder, integerPoint, lucky, untilLucky } from './images/search.ts';
import { goodValue, valuesFromLine } from './lines.ts';
import { checkPlaneSize } from './planes.ts';
import { liftSparsely } from './sparse-lifting.ts';
import { mapScalars, type TermRing, variablesIn } from './terms.ts';

/** After so many attempts, a field that is no number field is suspected of failing Hilbert's theorem, as the reals do. */
const ATTEMPTS_AT_POINTS = 3;

/** All but the one of the highest degree, which is left to a division. */
const lesser = <C>(values: readonly Dense<C>[]): Dense<C>[] =>
  values.toSorted((u, v) => u.length - v.length).slice(0, -1);

/** The likely factors but one. The true ones are no more in number, as each has a divisor of the value. */
function likelyFactors<C>(P: TermRing<C>, f: Terms<C>, x: number, attempt: Attempt): Terms<C>[] {
  const [R, { control }] = [P.base, attempt];
  const throughLine: Finder<C> = (image) => {
    const { field: K, reduce, draw } = image;
    const [g, degrees] = [mapScalars(f, reduce), partialDegrees(f).with(x, 0)];
    const axis = attempt.index === 0 ? degrees.indexOf(Math.max(...degrees)) : undefined;
    const [point, direction] = [degrees.map(draw), degrees.map((_, v) => ((axis ?? v) === v ? draw() : K.zero))];
    checkPlaneSize(f, x, control);
    const values = lesser(valuesFromLine(K, g, x, { point, direction }, control));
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
  const [K, [t, ...more]] = [P.base, variablesIn(f).filter((v) => v !== x)];
  return untilLucky('factoring', control, (attempt) => {
    if (has(K, FiniteFieldCategory) && t !== undefined && more.length === 0) {
      // Every prime of K[t] is a point, so no extension is needed.
      checkPlaneSize(f, x, control);
      const factors = lucky(factorsAtGoodPlace(K, toBivariate(P, f, x, t), control, attempt.random));
      return factors.map((g) => fromBivariate(P, g, x, t));
    }
    const factors = likelyFactors(P, f, x, attempt);
    const last = factors.reduce((rest, g) => lucky(quotientOfTerms(P, rest, g)), f);
    return P.isUnit(last) ? factors : [...factors, last];
  });
}
