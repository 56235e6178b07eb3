import { checkEngineCap, checkListLength, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { category, has, joining, type Kind, type Operations } from '../category.ts';
import { Algebra, towerSymbols } from '../rings/algebra.ts';
import type { Dense, Division } from '../rings/capabilities.ts';
import { CommutativeRing } from '../rings/commutative-ring.ts';
import { IntegralDomain } from '../rings/integral-domain.ts';
import { denseDerivative, denseProduct, denseSum, denseValue, mapIfCan } from './dense-arithmetic.ts';
import { denseDivision, densePseudoRemainder } from './dense-division.ts';
import { withUnivariateDivisibility } from './univariate-divisibility.ts';

/** Polynomials `P` in one variable with coefficients `C`. */
export interface UnivariatePolynomialCategory<P, C> extends CommutativeRing<P>, Algebra<P, C> {
  readonly variableName: string;
  readonly variable: P;
  coefficients(p: P): Dense<C>;
  /** The polynomial with these coefficients, constant term first. Zeros at the end are allowed. */
  fromCoefficients(coefficients: readonly C[]): P;
  /** The degree of zero is -1. */
  degree(p: P): number;
  coefficient(p: P, degree: number): C;
  leadingCoefficient(p: P): C;
  monomial(coefficient: C, degree: number): P;
  evaluate(p: P, point: C): C;
  /** p(q). */
  compose(p: P, q: P): P;
  derivative(p: P): P;
  /** Division by a polynomial whose leading coefficient is a unit. */
  monicDivide(a: P, b: P): Division<P>;
  /** The remainder of lc(b)^(deg a - deg b + 1) a by `b`. */
  pseudoRemainder(a: P, b: P): P;
}

/** @inline */
type Needs = 'name' | 'base' | 'variableName' | 'coefficients' | 'fromCoefficients';

interface UnivariateKind extends Kind {
  readonly structure: UnivariatePolynomialCategory<this['element'], unknown>;
}

/** The expanded expression of a coefficient list, highest degree first. */
export function denseExpression<C>(R: CommutativeRing<C>, a: Dense<C>, variableName: string): Expression {
  const x = Expression.symbol(variableName);
  const terms = a.flatMap((c, k) => (R.isZero(c) ? [] : [Expression.term(R.toExpression(c), Expression.power(x, k))]));
  return Expression.sum(terms.reverse());
}

function defineAlgebra<P, C>(own: Operations<UnivariatePolynomialCategory<P, C>, Needs>): Algebra<P, C> {
  const { base: R, coefficients, fromCoefficients, variableName } = own;
  const embed = (c: C): P => fromCoefficients([c]);
  const map = (p: P, f: (c: C) => C): P => fromCoefficients(coefficients(p).map(f));
  return Algebra.define<P, C>({
    zero: fromCoefficients([]),
    embed,
    isZero: (p) => coefficients(p).length === 0,
    equals(p, q) {
      const [a, b] = [coefficients(p), coefficients(q)];
      return a.length === b.length && a.every((c, i) => R.equals(c, b[i]));
    },
    add: (p, q) => fromCoefficients(denseSum(R, coefficients(p), coefficients(q))),
    neg: (p) => map(p, (c) => R.neg(c)),
    mul: (p, q) => fromCoefficients(denseProduct(R, coefficients(p), coefficients(q))),
    scale: (scalar, p) => map(p, (c) => R.mul(scalar, c)),
    recip(p) {
      const inverse = coefficients(p).length === 1 ? R.recip(coefficients(p)[0]) : undefined;
      return inverse === undefined ? undefined : embed(inverse);
    },
    divideByInteger(p, n) {
      if (R.divideByInteger(R.zero, n) === undefined) return undefined;
      const quotients = mapIfCan(coefficients(p), (c) => R.divideByInteger(c, n));
      return quotients && fromCoefficients(quotients);
    },
    symbols: () => towerSymbols({ base: R, embed }, [[variableName, fromCoefficients([R.zero, R.one])]]),
    random: (source) => fromCoefficients(Array.from({ length: source.below(5) }, () => R.random(source))),
    toExpression: (p) => denseExpression(R, coefficients(p), variableName),
    ...own,
  });
}

export const UnivariatePolynomialCategory = {
  ...category<UnivariateKind>('UnivariatePolynomialCategory', [CommutativeRing, Algebra], {
    'a polynomial is the sum of its monomials': (U, p) =>
      U.equals(U.sum(U.coefficients(p).map((c, k) => U.scale(c, U.pow(U.variable, k)))), p),
    'only zero has a leading coefficient of zero': (U, p) => U.base.isZero(U.leadingCoefficient(p)) === U.isZero(p),
    'evaluation is multiplicative': (U, p, q, _r, draw) => {
      const x = draw(U.base);
      return U.base.equals(U.evaluate(U.mul(p, q), x), U.base.mul(U.evaluate(p, x), U.evaluate(q, x)));
    },
    'composition evaluates in turn': (U, p, q, _r, draw) => {
      const x = draw(U.base);
      return U.base.equals(U.evaluate(U.compose(p, q), x), U.evaluate(p, U.evaluate(q, x)));
    },
    "Leibniz's rule holds": (U, p, q) =>
      U.equals(U.derivative(U.mul(p, q)), U.dot([U.derivative(p), p], [q, U.derivative(q)])),
    'a monic polynomial divides with a smaller remainder': (U, p, q) => {
      const monic = U.add(q, U.monomial(U.base.one, U.degree(q) + 1));
      const { quotient, remainder } = U.monicDivide(p, monic);
      return U.degree(remainder) < U.degree(monic) && U.equals(U.add(U.mul(quotient, monic), remainder), p);
    },
  }),

  /** A representation supplies its coefficient lists. It gets the ring, and what divisibility its base allows. */
  define<P, C>(own: Operations<UnivariatePolynomialCategory<P, C>, Needs>): UnivariatePolynomialCategory<P, C> {
    const { base: R, coefficients, fromCoefficients } = own;
    const A = defineAlgebra(own);
    return withUnivariateDivisibility({
      ...A,
      commutative: true,
      pow(p, n) {
        // With zero divisors, the degree of a power may stay small.
        if (has(R, IntegralDomain))
          checkEngineCap(
            ENGINE_CAPS.listLength,
            Math.max(0, coefficients(p).length - 1) * Number(n),
            'the degree of a dense polynomial',
          );
        return A.pow(p, n);
      },
      variable: fromCoefficients([R.zero, R.one]),
      degree: (p) => coefficients(p).length - 1,
      coefficient: (p, k) => coefficients(p)[k] ?? R.zero,
      leadingCoefficient: (p) => coefficients(p).at(-1) ?? R.zero,
      monomial(c, k) {
        checkListLength(k, 'the degree of a dense polynomial');
        return fromCoefficients([...Array<C>(k).fill(R.zero), c]);
      },
      evaluate: (p, point) => denseValue(R, coefficients(p), point),
      compose: (p, q) => denseValue(A, coefficients(p).map(A.embed), q),
      derivative: (p) => fromCoefficients(denseDerivative(R, coefficients(p))),
      monicDivide(a, b) {
        const { quotient, remainder } = denseDivision(R, coefficients(a), coefficients(b));
        return { quotient: fromCoefficients(quotient), remainder: fromCoefficients(remainder) };
      },
      pseudoRemainder: (a, b) => fromCoefficients(densePseudoRemainder(R, coefficients(a), coefficients(b))),
      ...own,
      categories: joining(UnivariatePolynomialCategory, own),
    });
  },
};
