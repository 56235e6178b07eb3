// The gcd by Hensel lifting (Moses and Yun, 1973; Wang, 1980), over Z or a field.
import { denseQuotient } from '../../../categories/polynomials/dense-division.ts';
import { denseContent, denseGcd } from '../../../categories/polynomials/dense-gcd.ts';
import type { Terms } from '../../../categories/polynomials/monomials.ts';
import { partialDegrees } from '../../../categories/polynomials/terms.ts';
import type { Control } from '../../../foundation/control.ts';
import { groupedBy } from '../../../foundation/grouping.ts';
import { quotientOfTerms } from './bivariate/terms.ts';
import { likelyDivisors } from './images/divisors.ts';
import { type Attempt, type Finder, lucky, Unlucky, untilLucky } from './images/search.ts';
import { liftSparsely } from './sparse-lifting.ts';
import { deflated, monomialContent, withoutMonomial } from './support.ts';
import {
  fromDense,
  mapMonomials,
  mapScalars,
  coefficientsOfTerms,
  type TermRing,
  toDense,
  univariateImage,
} from './terms.ts';

/** The gcd of all coefficients in x of some polynomials, not all zero. The short ones go first. */
function commonContent<C>(P: TermRing<C>, all: readonly Terms<C>[], x: number, control?: Control): Terms<C> {
  const rows = all.flatMap((f) => [...groupedBy(f, ({ exponents }) => exponents[x]).values()]);
  let common = P.zero;
  for (const row of rows.sort((f, g) => f.length - g.length)) {
    const c = mapMonomials(row, (exponents) => exponents.with(x, 0));
    if (common.length === 0) common = c;
    else if (!quotientOfTerms(P, c, common)) common = gcdOfTerms(P, c, common, control);
    if (P.isUnit(common)) break;
  }
  return common;
}

/**
 * The gcd's part that is primitive in x, with the cofactors. While the degrees are kept, no gcd of values has a lower
 * degree than that part. So a common divisor of the degree found is proven.
 */
function primitiveGcd<C>(P: TermRing<C>, a: Terms<C>, b: Terms<C>, x: number, attempt: Attempt): Terms<C>[] {
  const { control } = attempt;
  const [degreeOfA, degreeOfB] = [P.degree(a, x), P.degree(b, x)];
  let [degree, isCofactor] = [0, false];
  const find: Finder<C> = (image) => {
    const { field: K, reduce, draw } = image;
    const [A, B, point] = [mapScalars(a, reduce), mapScalars(b, reduce), a[0].exponents.map(draw)];
    const [u, v] = [univariateImage(K, A, x, point), univariateImage(K, B, x, point)];
    if (u.length <= degreeOfA || v.length <= degreeOfB) throw new Unlucky();
    lucky(K.recip(K.mul(u.at(-1)!, v.at(-1)!)));
    const gcd = denseGcd(K, u, v);
    degree = gcd.length - 1;
    if (degree === 0) return [];
    const cofactor = denseQuotient(K, v, gcd);
    if (denseGcd(K, gcd, cofactor).length === 1) {
      // The part of lower degree is likely to have fewer terms.
      isCofactor = cofactor.length < gcd.length;
      return cofactor.length === 1 ? [] : liftSparsely(image, B, x, point, [isCofactor ? cofactor : gcd], control);
    }
    // In nearly every combination of the two, the cofactor is coprime to the gcd.
    const scale = draw();
    return liftSparsely(image, [...A, ...mapScalars(B, (c) => K.mul(c, scale))], x, point, [gcd], control);
  };
  const [lifted = P.one] = likelyDivisors(P, b, find, attempt);
  if (degree === 0) return [P.one, a, b];
  const divided = (f: Terms<C>, by: Terms<C>): Terms<C> => lucky(quotientOfTerms(P, f, by));
  const rest = divided(b, lifted);
  const content = isCofactor ? commonContent(P, [rest], x, control) : P.one;
  const [gcd, ofB] = isCofactor ? [divided(rest, content), P.mul(lifted, content)] : [lifted, rest];
  if (P.degree(gcd, x) !== degree) throw new Unlucky();
  return [gcd, divided(a, gcd), ofB];
}

/** The same as `gcdOfTerms`, when no variable divides either polynomial, and `b` is the shorter. */
function gcdWithoutMonomials<C>(P: TermRing<C>, a: Terms<C>, b: Terms<C>, control?: Control): Terms<C> {
  const R = P.base;
  if (b.length === 1) return P.embed(denseContent(R, [...coefficientsOfTerms(a), b[0].coefficient]));
  const smaller = deflated([a, b]);
  if (smaller) return smaller.back(gcdWithoutMonomials(P, smaller.simpler[0], smaller.simpler[1], control));
  const [inA, inB] = [partialDegrees(a), partialDegrees(b)];
  const shared = inA.map((degree, v) => Math.min(degree, inB[v]));
  const lone = shared.findIndex((degree, v) => degree === 0 && inA[v] + inB[v] > 0);
  if (lone >= 0) return commonContent(P, [a, b], lone, control);
  const x = shared.indexOf(Math.max(...shared));
  if (shared.every((degree, v) => v === x || degree === 0)) {
    return fromDense(R, denseGcd(R, toDense(P, a, x), toDense(P, b, x)), x, shared.length);
  }
  const [divisor, ...cofactors] = untilLucky('gcd', control, (attempt) => primitiveGcd(P, a, b, x, attempt));
  return P.mul(divisor, commonContent(P, cofactors, x, control));
}

/** A gcd of two non-zero polynomials, up to a unit. */
export function gcdOfTerms<C>(P: TermRing<C>, a: Terms<C>, b: Terms<C>, control?: Control): Terms<C> {
  if (a.length < b.length) [a, b] = [b, a];
  const [ofA, ofB] = [monomialContent(a), monomialContent(b)];
  const common = ofA.map((e, v) => Math.min(e, ofB[v]));
  const gcd = gcdWithoutMonomials(P, withoutMonomial(a, ofA), withoutMonomial(b, ofB), control);
  return common.some((e) => e > 0) ? P.mul(gcd, P.monomial(P.base.one, common)) : gcd;
}
