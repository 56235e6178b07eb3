// Brown's dense gcd (1971). Polynomials are read as having coefficients in R[y], for one variable y.
import { has } from '../category.ts';
import type { Dense } from '../rings/capabilities.ts';
import { FiniteFieldCategory } from '../rings/finite-field.ts';
import type { GcdDomain } from '../rings/gcd-domain.ts';
import { denseValue, mapIfCan, trimmed } from './dense-arithmetic.ts';
import { denseGcd } from './dense-gcd.ts';
import type { Exponents, Term } from './monomials.ts';
import type { PolynomialCategory } from './multivariate.ts';

type Polynomials<P, C> = PolynomialCategory<P, C> & GcdDomain<P>;

/** Distinct points, without end in characteristic zero. Zero comes last, since it is often unlucky. */
function* points<C>(R: GcdDomain<C>): Generator<C, void> {
  const finite = has(R, FiniteFieldCategory) ? R : undefined;
  const count = finite?.size ?? R.characteristic;
  for (let k = 1n; k !== count; k++) yield finite ? finite.elementAt(k) : R.fromInteger(k);
  yield R.zero;
}

/** The terms of `p` over R[y], greatest monomial in the other variables first. */
function termsOver<P, C>(P: Polynomials<P, C>, p: P, y: number): Term<Dense<C>>[] {
  const groups = new Map<string, { exponents: Exponents; coefficient: C[] }>();
  for (const { coefficient, exponents } of P.terms(p)) {
    const rest = exponents.with(y, 0);
    const key = rest.join();
    if (!groups.has(key)) groups.set(key, { exponents: rest, coefficient: [] });
    groups.get(key)!.coefficient[exponents[y]] = coefficient;
  }
  return [...groups.values()]
    .map(({ exponents, coefficient }) => ({ exponents, coefficient: Array.from(coefficient, (c) => c ?? P.base.zero) }))
    .sort((s, t) => P.exponents.compare(t.exponents, s.exponents));
}

function contentOf<C>(R: GcdDomain<C>, terms: readonly Term<Dense<C>>[]): Dense<C> {
  let content: Dense<C> = [];
  for (const { coefficient } of terms.toSorted((s, t) => s.coefficient.length - t.coefficient.length)) {
    content = denseGcd(R, content, trimmed(R, coefficient));
    if (content.length === 1 && R.isUnit(content[0])) break;
  }
  return content;
}

/**
 * The gcd of non-zero `a` and `b`, up to a unit, from the gcds of their values at points y = α. A value's gcd is a
 * multiple of the gcd's value, so a candidate with its leading monomial that divides both is proven. The answer is
 * `undefined` when a small field runs out of points.
 */
export function interpolationGcd<P, C>(P: Polynomials<P, C>, R: GcdDomain<C>, a: P, b: P, y: number): P | undefined {
  const inY = (coefficients: Dense<C>): P => P.fromCoefficientsIn(coefficients.map(P.embed), y);
  const valueAt = (terms: readonly Term<Dense<C>>[], point: C): P =>
    P.fromTerms(
      terms.map(({ coefficient, exponents }) => ({ coefficient: denseValue(R, coefficient, point), exponents })),
    );
  const divided = (p: P, by: C): P | undefined => {
    const terms = P.terms(p);
    const quotients = mapIfCan(terms, ({ coefficient }) => R.exquo(coefficient, by));
    return quotients && P.fromTerms(terms.map(({ exponents }, i) => ({ coefficient: quotients[i], exponents })));
  };

  const [A, B] = [termsOver(P, a, y), termsOver(P, b, y)];
  const content = inY(contentOf(R, [...A, ...B]));
  const leading = denseGcd(R, A[0].coefficient, B[0].coefficient);
  // Newton's interpolation of the multiple of the gcd that has this leading coefficient.
  let known: { monomial: Exponents; value: P; vanishing: P } | undefined;
  for (const point of points(R)) {
    const scale = denseValue(R, leading, point);
    if (R.isZero(scale)) continue;
    const gcd = P.gcd(valueAt(A, point), valueAt(B, point));
    if (P.isZero(gcd)) continue;
    const { coefficient, exponents: monomial } = P.leadingTerm(gcd)!;
    if (P.exponents.isZero(monomial)) return content;
    const order = known ? P.exponents.compare(monomial, known.monomial) : -1;
    const image = order > 0 ? undefined : divided(P.scale(scale, gcd), coefficient);
    if (image === undefined) continue;

    const root = inY([R.neg(point), R.one]);
    const at = (p: P): P => valueAt(termsOver(P, p, y), point);
    // At lucky points the divided differences lie in R, so an inexact one shows that all points so far were unlucky.
    const step = order < 0 ? undefined : divided(P.sub(image, at(known!.value)), P.retract(at(known!.vanishing))!);
    if (step === undefined) {
      known = { monomial, value: image, vanishing: root };
      continue;
    }
    const { value, vanishing } = known!;
    known = { monomial, value: P.add(value, P.mul(step, vanishing)), vanishing: P.mul(vanishing, root) };
    if (!P.isZero(step)) continue;
    const candidate = P.div(value, inY(contentOf(R, termsOver(P, value, y))));
    if (P.exquo(a, candidate) !== undefined && P.exquo(b, candidate) !== undefined) return P.mul(content, candidate);
  }
  return undefined;
}
