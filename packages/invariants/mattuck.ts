import { polynomialWithRoots } from '../../categories/polynomials/horner.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { matrixTimesVector, transpose } from '../../domains/matrices/matrix.ts';
import { InvalidError } from '../../foundation/errors.ts';

/** The invariants `numerators[i][k] / denominator`, for each row after the first and each k from 0 to n - 1. */
export interface MattuckBasis<P> {
  readonly numerators: readonly (readonly P[])[];
  /** The product of the differences of the first row. Like the numerators, it changes sign with an odd permutation. */
  readonly denominator: P;
}

/**
 * For variables in rows of `n`, whose columns a group permutes: the coefficients of the polynomials that take the first
 * row to each other row. With a pure basis of the invariant fractions of the first row, they are a pure basis of all
 * invariant fractions, whatever the group (Colin, Theorem 5.2).
 */
export function mattuckBasis<P, C>(ring: PolynomialCategory<P, C>, n: number): MattuckBasis<P> {
  const rows = ring.variables.names.length / n;
  if (!Number.isInteger(n) || !Number.isInteger(rows) || rows < 1) {
    throw new InvalidError(`${ring.variables.names.length} variables make no rows of ${n}`);
  }
  const x = Array.from({ length: n }, (_, j) => ring.variable(j));
  const vandermonde = (points: readonly P[]): P =>
    ring.product(points.flatMap((a, j) => points.slice(0, j).map((b) => ring.sub(a, b))));
  // Lagrange's polynomial for column j, times the denominator.
  const lagrange = x.map((_, j) => {
    const others = x.toSpliced(j, 1);
    const scale = (n - 1 - j) % 2 === 0 ? vandermonde(others) : ring.neg(vandermonde(others));
    return polynomialWithRoots(ring, others).map((c) => ring.mul(scale, c));
  });
  const numerators = Array.from({ length: rows - 1 }, (_, i) => {
    const row = x.map((_, j) => ring.variable((i + 1) * n + j));
    return matrixTimesVector(ring, transpose(lagrange), row);
  });
  return { numerators, denominator: vandermonde(x) };
}
