import type { Control } from '../../foundation/control.ts';
import type { Terms } from '../polynomials/monomials.ts';

/** A polynomial as its coefficients, constant term first, with no zero at the end. Zero is `[]`. */
export type Dense<C> = readonly C[];

/** `unit` times the product of the factors, each irreducible, in normal form and distinct from the others. */
export interface Factorization<T> {
  readonly unit: T;
  readonly factors: readonly { readonly factor: T; readonly multiplicity: number }[];
}

/** `a = quotient * b + remainder`. */
export interface Division<T> {
  readonly quotient: T;
  readonly remainder: T;
}

/** Arithmetic in R[x]/(f), on elements in a form of its own choice. No operation changes its arguments. */
export interface QuotientArithmetic<T, E = unknown> {
  /** The class of a polynomial of lower degree than f. */
  classOf(a: Dense<T>): E;
  /** The polynomial of least degree in a class. */
  lift(a: E): Dense<T>;
  /** The sum. */
  add(a: E, b: E): E;
  /** The difference. */
  sub(a: E, b: E): E;
  /** The product. */
  mul(a: E, b: E): E;
  /** Prepares the map c ↦ Σ c_i·row_i, for at most deg f rows. */
  span(rows: readonly E[]): {
    /** Σ c_i·row_i. */
    combination(c: Dense<T>): E;
  };
  /** A power by a positive exponent, where there is a better way than repeated `mul`. */
  power?(a: E, exponent: bigint): E | undefined;
}

/**
 * Bulk operations that a ring may offer on polynomials over itself. Generic code uses them when they are there.
 * All but those that factor may answer `undefined` to leave a case, such as a small one, to the generic algorithm.
 */
export interface PolynomialCapabilities<T> {
  /** The product of two non-zero polynomials. */
  polynomialProduct?(a: Dense<T>, b: Dense<T>): Dense<T> | undefined;
  /** Division by a polynomial whose leading coefficient is a unit. */
  polynomialDivision?(a: Dense<T>, b: Dense<T>): Division<Dense<T>> | undefined;
  /** The gcd of two non-zero polynomials, with a leading coefficient in normal form. */
  polynomialGcd?(a: Dense<T>, b: Dense<T>): Dense<T> | undefined;
  /** a^exponent modulo the monic `f`, for a positive exponent and a non-zero `a` of lower degree. */
  polynomialPowerModulo?(a: Dense<T>, exponent: bigint, f: Dense<T>): Dense<T> | undefined;
  /** Arithmetic modulo a monic `f` of positive degree, in a packed form that suits long computations. */
  polynomialQuotient?(f: Dense<T>): QuotientArithmetic<T> | undefined;
  /**
   * The irreducible factors of positive degree of a non-zero polynomial. `unit` is the constant that is left:
   * the leading coefficient over a field, else the content with its sign.
   */
  polynomialFactors?(a: Dense<T>, control?: Control): Factorization<Dense<T>>;
  /** A gcd of two non-zero polynomials in any number of variables, up to a unit. Terms come and go in any order. */
  multivariateGcd?(a: Terms<T>, b: Terms<T>, control?: Control): Terms<T> | undefined;
  /** The irreducible factors of positive degree of such a polynomial, each primitive and up to a unit. */
  multivariateFactors?(a: Terms<T>, control?: Control): Factorization<Terms<T>>['factors'];
}
