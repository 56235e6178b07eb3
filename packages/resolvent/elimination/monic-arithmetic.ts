/**
 * A monic polynomial in y, of which only the top may be known. Entry k of `known` is its coefficient of y^(degree - k),
 * or the k-th power sum of its roots, as its arithmetic chooses. Either way the first k entries fix those of the other.
 */
export interface Monic<P> {
  readonly degree: number;
  readonly known: readonly P[];
}

/** A polynomial to a power, which may be negative. */
export interface MonicPower<P> {
  readonly base: Monic<P>;
  readonly exponent: number;
}

/**
 * What elimination does with monic polynomials whose coefficients `P` are polynomials in the roots. `count` is how many
 * coefficients below the leading one are wanted. Each operand must be known that far, or in full.
 */
export interface MonicArithmetic<P> {
  /** y - value. */
  linear(value: P, count: number): Monic<P>;
  /** A product of powers that is known to be a polynomial. */
  product(factors: readonly MonicPower<P>[], count: number): Monic<P>;
  /** The resultant with the modulus of a variable. */
  resultant(v: Monic<P>, variable: number, count: number): Monic<P>;
  /** The r-th root of an r-th power. */
  root(v: Monic<P>, r: number, count: number): Monic<P>;
  /** The polynomial whose roots are `scale` times those of `v`, plus `shift`. */
  affine(v: Monic<P>, scale: P, shift: P): Monic<P>;
  /** All the coefficients of a polynomial that is known in full, constant term first. */
  coefficients(v: Monic<P>): readonly P[];
}

/** The degree of a product of powers, in which negative exponents subtract. */
export const degreeOfProduct = <P>(factors: readonly MonicPower<P>[]): number =>
  factors.reduce((sum, { base, exponent }) => sum + base.degree * exponent, 0);
