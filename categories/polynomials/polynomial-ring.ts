import { category, type Kind } from '../category.ts';
import type { Dense } from '../rings/capabilities.ts';
import { RingExtension } from '../rings/ring-extension.ts';
import type { ExponentMonoid, Exponents, Term, VariableList } from './monomials.ts';

/**
 * Polynomials `P` with coefficients `C` in any ring, monomials in `exponents` and variables in `variables`. The
 * variables commute with everything, and coefficients are written on their left.
 */
export interface PolynomialRing<P, C> extends RingExtension<P, C> {
  readonly exponents: ExponentMonoid;
  readonly variables: VariableList;
  /** The non-zero terms, greatest monomial first. */
  terms(p: P): readonly Term<C>[];
  /** The sum of the terms, which may come in any order, repeat a monomial or be zero. */
  fromTerms(terms: readonly Term<C>[]): P;
  /** The polynomial with one term, or zero. */
  monomial(coefficient: C, exponents: Exponents): P;
  /** A variable, by position or by name. */
  variable(which: number | string): P;
  /** Zero has none. */
  leadingTerm(p: P): Term<C> | undefined;
  /** The value of a constant polynomial. */
  retract(p: P): C | undefined;
  /** The greatest variable that occurs. */
  mainVariable(p: P): number | undefined;
  /** The variables that occur, greatest first. */
  variablesOf(p: P): number[];
  /** The degree in one variable. That of zero is -1. */
  degree(p: P, variable: number): number;
  /** The greatest sum of the exponents of a monomial. That of the zero polynomial is -1. */
  totalDegree(p: P): number;
  /** `p` as a polynomial in one variable, whose coefficients are free of it. */
  coefficientsIn(p: P, variable: number): Dense<P>;
  /** The inverse of `coefficientsIn`. */
  fromCoefficientsIn(coefficients: readonly P[], variable: number): P;
  /** The polynomial with `map` applied to each non-zero coefficient. */
  mapCoefficients(p: P, map: (coefficient: C) => C): P;
  /** The partial derivative in one variable. */
  derivative(p: P, variable: number): P;
  /** Renames variable `i` to `images[i]`. Those past the end of `images` stay. */
  permute(p: P, images: ArrayLike<number>): P;
  /** Replaces each variable by the polynomial at its position. */
  substitute(p: P, values: readonly P[]): P;
  /** The value at a point, which has one coordinate for each variable. */
  evaluate(p: P, point: readonly C[]): C;
}

interface PolynomialRingKind extends Kind {
  readonly structure: PolynomialRing<this['element'], unknown>;
}

/** The category's witness, for `has` and `checkLaws`. */
export const PolynomialRing = category<PolynomialRingKind>('PolynomialRing', [RingExtension], {
  'terms are non-zero and descend': (P, p) =>
    P.terms(p).every(
      ({ coefficient, exponents }, i, all) =>
        !P.base.isZero(coefficient) && (i === 0 || P.exponents.compare(all[i - 1].exponents, exponents) > 0),
    ),
  'fromTerms adds': (P, p, q) => P.equals(P.fromTerms([...P.terms(q), ...P.terms(p)]), P.add(p, q)),
  'the leading term comes first': (P, p) =>
    P.isZero(p) || P.equals(P.fromTerms([P.leadingTerm(p)!]), P.fromTerms([P.terms(p)[0]])),
  'monomials multiply by adding exponents': (P, _p, _q, _r, draw) => {
    const [e, f, c] = [draw(P.exponents), draw(P.exponents), draw(P.base)];
    return P.equals(P.mul(P.monomial(c, e), P.monomial(P.base.one, f)), P.monomial(c, P.exponents.add(e, f)));
  },
  'each variable gives a univariate view': (P, p) =>
    P.variables.names.every((_, v) => {
      const view = P.coefficientsIn(p, v);
      const free = view.every((c) => P.degree(c, v) <= 0);
      return free && view.length === P.degree(p, v) + 1 && P.equals(P.fromCoefficientsIn(view, v), p);
    }),
  'the main variable is the first that occurs': (P, p) => P.mainVariable(p) === P.variablesOf(p)[0],
  'permuting substitutes variables': (P, p) => {
    const images = P.variables.names.map((_, v, all) => (v + 1) % all.length);
    return P.equals(P.permute(p, images), P.substitute(p, images.map(P.variable)));
  },
  "Leibniz's rule holds": (P, p, q) =>
    P.variables.names.every((_, v) =>
      P.equals(P.derivative(P.mul(p, q), v), P.dot([P.derivative(p, v), p], [q, P.derivative(q, v)])),
    ),
});
