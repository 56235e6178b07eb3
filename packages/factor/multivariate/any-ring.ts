// Gcds and factors over any tower. Fractions are cleared and polynomial coefficients give more variables, down to a
// ground ring, where the work is done.
import { has } from '../../../categories/category.ts';
import { denseContent } from '../../../categories/polynomials/dense-gcd.ts';
import type { Terms } from '../../../categories/polynomials/monomials.ts';
import { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import { UnivariatePolynomialCategory } from '../../../categories/polynomials/univariate.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import { Field } from '../../../categories/rings/field.ts';
import { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { GcdDomain } from '../../../categories/rings/gcd-domain.ts';
import { IntegerNumberSystem } from '../../../categories/rings/integer-number-system.ts';
import { QuotientFieldCategory } from '../../../categories/rings/quotient-field.ts';
import { Fraction, type FractionField } from '../../../domains/numbers/fraction.ts';
import { lex } from '../../../domains/polynomials/indexed-exponents.ts';
import type { Control } from '../../../foundation/control.ts';
import { InvalidError, UnsupportedError } from '../../../foundation/errors.ts';
import { groupedBy } from '../../../foundation/grouping.ts';
import { listKey } from '../../../foundation/list-key.ts';
import { factorsOfTerms } from './factors.ts';
import { gcdOfTerms } from './gcd.ts';
import {
  mapMonomials,
  mapScalars,
  type Power,
  primitivePart,
  scalarsOf,
  termRing,
  type TermRing,
  withScalars,
} from './terms.ts';

/** Polynomials over one storey of a tower as polynomials over the next below, up to units. */
interface Storey<C, S = unknown> {
  readonly base: GcdDomain<S>;
  down(f: Terms<C>): Terms<S>;
  /** The polynomial in the first so many variables. */
  up(g: Terms<S>, count: number): Terms<C>;
}

function fractions<C, S>(K: QuotientFieldCategory<C, S>, base: GcdDomain<S>): Storey<C, S> {
  return {
    base,
    down: (f) => withScalars(f, K.commonDenominator(scalarsOf(f)).numerators),
    up: (g) => mapScalars(g, K.embed),
  };
}

function polynomials<C, S>(base: GcdDomain<S>, terms: (c: C) => Terms<S>, fromTerms: (g: Terms<S>) => C): Storey<C, S> {
  return {
    base,
    down: (f) =>
      f.flatMap((outer) =>
        terms(outer.coefficient).map((inner) => ({ ...inner, exponents: [...outer.exponents, ...inner.exponents] })),
      ),
    up: (g, count) =>
      [...groupedBy(sorted(g), ({ exponents }) => listKey(exponents.slice(0, count))).values()].map((group) => ({
        coefficient: fromTerms(mapMonomials(group, (exponents) => exponents.slice(count))),
        exponents: group[0].exponents.slice(0, count),
      })),
  };
}

function storeyOf<C>(R: CommutativeRing<C>): Storey<C> | undefined {
  const { base } = R as { base?: CommutativeRing<unknown> };
  if (!base?.categories || !has(base, GcdDomain)) return undefined;
  if (has(R, QuotientFieldCategory)) return fractions(R, base);
  if (has(R, PolynomialCategory)) return polynomials(base, R.terms, R.fromTerms);
  if (!has(R, UnivariatePolynomialCategory)) return undefined;
  return polynomials<C, unknown>(
    base,
    (c) => R.terms(c).map(({ coefficient, degree }) => ({ coefficient, exponents: [degree] })),
    (g) => R.fromTerms(g.map(({ coefficient, exponents: [degree] }) => ({ coefficient, degree }))),
  );
}

/** The ring at the bottom of a tower of fractions and polynomials. */
export function groundOf(R: CommutativeRing<unknown>): CommutativeRing<unknown> {
  const storey = storeyOf(R);
  return storey ? groundOf(storey.base) : R;
}

/** Whether the algorithms serve a ring. An infinite ground ring of characteristic p may lack p-th roots, and points. */
export const isServed = (R: CommutativeRing<unknown>): boolean =>
  has(R, GcdDomain) && (R.characteristic === 0n || has(groundOf(R), FiniteFieldCategory));

const sorted = <C>(f: Terms<C>): Terms<C> => f.toSorted((s, t) => lex(t.exponents, s.exponents));

const fractionFields = new WeakMap<object, unknown>();

/** Does `work` over a ground ring. One that is neither Z nor a field goes through its fractions, and gives primitive parts. */
function overGround<C>(
  R: GcdDomain<C>,
  all: readonly Terms<C>[],
  work: <S>(P: TermRing<S>, all: Terms<S>[]) => Power<Terms<S>>[],
): Power<Terms<C>>[] {
  if (!isServed(R)) throw new UnsupportedError(`${R.name} is infinite and of positive characteristic`);
  const count = all[0][0].exponents.length;
  if (has(R, Field) || has(R, IntegerNumberSystem)) return work(termRing(R, count), all.map(sorted));
  const K = (fractionFields.get(R) ?? fractionFields.set(R, Fraction(R)).get(R)) as FractionField<C>;
  const { down, up } = fractions(K, R);
  return work(
    termRing(K, count),
    all.map((f) => up(sorted(f), count)),
  ).map((part) => ({
    ...part,
    factor: primitivePart(R, down(part.factor)),
  }));
}

/** A gcd of two non-zero polynomials in any number of variables, up to a unit. Their terms may come in any order. */
export function multivariateGcd<C>(R: GcdDomain<C>, a: Terms<C>, b: Terms<C>, control?: Control): Terms<C> {
  const storey = storeyOf(R);
  if (storey) {
    const { base, down, up } = storey;
    const [f, g] = [down(a), down(b)];
    return up(base.multivariateGcd?.(f, g, control) ?? multivariateGcd(base, f, g, control), a[0].exponents.length);
  }
  const [{ factor }] = overGround(R, [a, b], (P, [f, g]) => [
    { factor: gcdOfTerms(P, f, g, control), multiplicity: 1 },
  ]);
  if (has(R, Field) || has(R, IntegerNumberSystem)) return factor;
  const content = denseContent(R, scalarsOf([...a, ...b]));
  return mapScalars(factor, (c) => R.mul(content, c));
}

/**
 * The irreducible factors of positive degree of a polynomial in any number of variables, each primitive and up to a
 * unit. The ground ring is Z, a finite field, or of characteristic 0 with `polynomialFactors`.
 */
export function multivariateFactors<C>(R: GcdDomain<C>, f: Terms<C>, control?: Control): Power<Terms<C>>[] {
  if (f.length === 0) throw new InvalidError('zero has no factorization');
  const storey = storeyOf(R);
  if (!storey) return overGround(R, [f], (P, [g]) => factorsOfTerms(P, g, control));
  const [{ base, down, up }, count] = [storey, f[0].exponents.length];
  const g = down(f);
  return (base.multivariateFactors?.(g, control) ?? multivariateFactors(base, g, control))
    .map((part) => ({ ...part, factor: up(part.factor, count) }))
    .filter(({ factor }) => factor.some(({ exponents }) => exponents.some((e) => e > 0)));
}
