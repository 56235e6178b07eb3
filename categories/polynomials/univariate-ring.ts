import { checkListLength } from '../../foundation/engine-caps.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { category, type Kind } from '../category.ts';
import type { Dense, Division } from '../rings/capabilities.ts';
import { RingExtension } from '../rings/ring-extension.ts';
import type { Ring } from '../rings/ring.ts';

/** A coefficient times a power of the variable. */
export interface UnivariateTerm<C> {
  readonly coefficient: C;
  readonly degree: number;
}

/** Polynomials `P` in one variable, which commutes with the coefficients `C` of any ring. */
export interface UnivariatePolynomialRing<P, C> extends RingExtension<P, C> {
  readonly variableName: string;
  readonly variable: P;
  /** Every coefficient, from the constant term to the leading one. */
  coefficients(p: P): Dense<C>;
  /** The polynomial with these coefficients, constant term first. Zeros at the end are allowed. */
  fromCoefficients(coefficients: readonly C[]): P;
  /** The non-zero terms, highest degree first. */
  terms(p: P): readonly UnivariateTerm<C>[];
  /** The polynomial with these terms, which are non-zero and descend in degree. */
  fromTerms(terms: readonly UnivariateTerm<C>[]): P;
  /** The degree of zero is -1. */
  degree(p: P): number;
  /** The coefficient of one power, which is zero past the degree. */
  coefficient(p: P, degree: number): C;
  /** That of zero is zero. */
  leadingCoefficient(p: P): C;
  /** The coefficient times a power of the variable. */
  monomial(coefficient: C, degree: number): P;
  /** The sum of each coefficient times its power of the point, in that order. */
  evaluate(p: P, point: C): C;
  /** p(q). */
  compose(p: P, q: P): P;
  /** The formal derivative. */
  derivative(p: P): P;
  /** `a = quotient * b + remainder`, for a `b` whose leading coefficient is a unit. */
  monicDivide(a: P, b: P): Division<P>;
}

interface UnivariateRingKind extends Kind {
  readonly structure: UnivariatePolynomialRing<this['element'], unknown>;
}

/** The category's witness, for `has` and `checkLaws`. */
export const UnivariatePolynomialRing = category<UnivariateRingKind>('UnivariatePolynomialRing', [RingExtension], {
  'a polynomial is the sum of its monomials': (U, p) =>
    U.equals(U.sum(U.coefficients(p).map((c, k) => U.scale(c, U.pow(U.variable, k)))), p),
  'terms are non-zero, descend, and give the polynomial': (U, p) =>
    U.equals(U.fromTerms(U.terms(p)), p) &&
    U.terms(p).every(
      ({ coefficient, degree }, i, all) =>
        !U.base.isZero(coefficient) &&
        U.base.equals(coefficient, U.coefficient(p, degree)) &&
        (i === 0 || all[i - 1].degree > degree),
    ),
  'only zero has a leading coefficient of zero': (U, p) => U.base.isZero(U.leadingCoefficient(p)) === U.isZero(p),
  'the variable commutes with everything': (U, p) => U.equals(U.mul(p, U.variable), U.mul(U.variable, p)),
  "Leibniz's rule holds": (U, p, q) =>
    U.equals(U.derivative(U.mul(p, q)), U.dot([U.derivative(p), p], [q, U.derivative(q)])),
  'a monic polynomial divides with a smaller remainder': (U, p, q) => {
    const monic = U.add(q, U.monomial(U.base.one, U.degree(q) + 1));
    const { quotient, remainder } = U.monicDivide(p, monic);
    return U.degree(remainder) < U.degree(monic) && U.equals(U.add(U.mul(quotient, monic), remainder), p);
  },
});

/** The expanded expression of some terms. */
export function termsExpression<C>(R: Ring<C>, terms: readonly UnivariateTerm<C>[], variableName: string): Expression {
  const x = Expression.symbol(variableName);
  return Expression.sum(
    terms.map(({ coefficient, degree }) => Expression.term(R.toExpression(coefficient), Expression.power(x, degree))),
  );
}

/** The non-zero terms of a coefficient list, highest degree first. */
export function termsOfDense<C>(R: Ring<C>, a: Dense<C>): UnivariateTerm<C>[] {
  const terms: UnivariateTerm<C>[] = [];
  for (let degree = a.length - 1; degree >= 0; degree--)
    if (!R.isZero(a[degree])) terms.push({ coefficient: a[degree], degree });
  return terms;
}

/** The coefficient list of some descending terms. */
export function denseOfTerms<C>(R: Ring<C>, terms: readonly UnivariateTerm<C>[]): Dense<C> {
  if (terms.length === 0) return [];
  checkListLength(terms[0].degree, 'the degree of a dense polynomial');
  const coefficients = Array<C>(terms[0].degree + 1).fill(R.zero);
  for (const { coefficient, degree } of terms) coefficients[degree] = coefficient;
  return coefficients;
}
