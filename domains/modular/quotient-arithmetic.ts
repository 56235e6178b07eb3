import type { Dense, PolynomialCapabilities } from '../../categories/rings/capabilities.ts';

/** Arithmetic in R[x]/(f), on elements in a form of its own choice. No operation changes its arguments. */
export interface QuotientArithmetic<T, E = unknown> {
  /** The class of a polynomial of lower degree than f. */
  classOf(a: Dense<T>): E;
  /** The polynomial of least degree in a class. */
  lift(a: E): Dense<T>;
  add(a: E, b: E): E;
  sub(a: E, b: E): E;
  mul(a: E, b: E): E;
  /** The map c ↦ Σ c_i·row_i, for at most deg f rows. */
  span(rows: readonly E[]): (c: Dense<T>) => E;
  /** A power by a positive exponent, where there is a better way than repeated `mul`. */
  power?(a: E, exponent: bigint): E | undefined;
}

/** Bulk operations with one more, which keeps long computations modulo one polynomial in a packed form. */
export interface QuotientCapabilities<T> extends PolynomialCapabilities<T> {
  /** Arithmetic modulo a monic `f` of positive degree, or `undefined` to leave it to the generic algorithms. */
  polynomialQuotient?(f: Dense<T>): QuotientArithmetic<T> | undefined;
}
