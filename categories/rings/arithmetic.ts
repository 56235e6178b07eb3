/**
 * The operations of a computation that never branches on a value. Every ring has them. So do complex balls, in which
 * such a computation encloses its exact result.
 */
export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  /** The sum a + b. */
  add(a: T, b: T): T;
  /** The difference a - b. */
  sub(a: T, b: T): T;
  /** The product a b. */
  mul(a: T, b: T): T;
}
