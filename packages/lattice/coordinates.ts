// Coordinates on a reduced basis. Its rows are nearly orthogonal, so once they are scaled to one length, doubles invert
// them, and Newton's iteration carries that inverse to any precision.
import { integerMatrixProduct } from '../../domains/matrices/integer-product.ts';
import { type Matrix, matrixTimesVector, transpose } from '../../domains/matrices/matrix.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { heightBits } from '../../domains/numbers/polynomial-product.ts';
import { InvalidError } from '../../foundation/errors.ts';

/** The bits of the inverse that are taken from doubles. */
const FIRST_BITS = 48;
/** The bits that each step may lose to the condition of the basis. */
const LOST_BITS = 16;
/** The inverse in doubles is trusted if it is proven to be within this share of the truth. */
const MOST_ERROR = 2 ** -8;

/** What the inverse of a basis tells. */
export interface Coordinates {
  /** For each row, log2 of a proven bound on its coordinate in any vector with no entry above 1. */
  readonly logBounds: readonly number[];
  /** The coordinates of a vector of the lattice. */
  of(vector: readonly bigint[]): bigint[];
}

/** Gauss and Jordan's elimination with partial pivoting. */
function roughInverse(A: Matrix<number>): number[][] {
  const n = A.length;
  const rows = A.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (let k = 0; k < n; k++) {
    const best = rows.reduce((at, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[at][k]) ? i : at), k);
    const pivot = rows[best].map((c) => c / rows[best][k]);
    rows[best] = rows[k];
    rows[k] = pivot;
    for (const row of rows) {
      if (row !== pivot) for (let j = k, factor = row[k]; j < 2 * n; j++) row[j] -= factor * pivot[j];
    }
  }
  return rows.map((row) => row.slice(n));
}

const sumOfSizes = (v: readonly number[]): number => v.reduce((sum, c) => sum + Math.abs(c), 0);

/** A bound on the column sums of I - X·A, for entries of A that are at most 1 and within 2^-FIRST_BITS of the truth. */
function inverseError(X: Matrix<number>, A: Matrix<number>): number {
  const rounding = sumOfSizes(X.map(sumOfSizes)) * (2 ** -FIRST_BITS + A.length * 2 ** -51);
  const columnError = (column: readonly number[], j: number): number =>
    sumOfSizes(X.map((row, i) => row.reduce((sum, c, k) => sum + c * column[k], -Number(i === j))));
  return rounding + Math.max(...transpose(A).map(columnError));
}

/** Coordinates on the rows of a square matrix; undefined if they are too far from orthogonal. */
export function coordinatesOn(basis: Matrix<bigint>): Coordinates | undefined {
  const scales = basis.map(heightBits);
  const scaled = (bits: number): Matrix<bigint> => basis.map((row, i) => row.map((c) => c << BigInt(bits - scales[i])));
  const A = scaled(FIRST_BITS).map((row) => row.map((c) => Number(c) / 2 ** FIRST_BITS));
  const X = roughInverse(A);
  if (!(inverseError(X, A) < MOST_ERROR)) return undefined;

  /** The inverse of the scaled rows, with so many binary places. */
  function inverse(bits: number): Matrix<bigint> {
    if (bits <= FIRST_BITS) return X.map((row) => row.map((c) => BigInt(Math.round(c * 2 ** bits))));
    const half = (bits >> 1) + LOST_BITS;
    const [Y, places, one] = [inverse(half), BigInt(half), 1n << BigInt(bits + half)];
    const error = integerMatrixProduct(scaled(bits), Y).map((row, i) =>
      row.map((c, j) => ((i === j ? one : 0n) - c) >> places),
    );
    return integerMatrixProduct(Y, error).map((row, i) =>
      row.map((c, j) => (Y[i][j] << BigInt(bits - half)) + (c >> places)),
    );
  }

  function of(vector: readonly bigint[]): bigint[] {
    const most = Math.max(...scales);
    // Each round of refinement settles as many bits as the rows are long.
    const bits = Math.max(FIRST_BITS, most + 2 * LOST_BITS);
    const [solver, columns] = [transpose(inverse(bits)), transpose(basis)];
    let [found, rest] = [vector.map(() => 0n), vector];
    while (rest.some((c) => c !== 0n)) {
      const dropped = Math.max(0, heightBits(rest) - bits);
      const unit = BigInt(Math.max(0, dropped - most));
      const head = rest.map((c) => c >> BigInt(dropped));
      const step = matrixTimesVector(Integer, solver, head).map(
        (c, i) => ((c << (BigInt(dropped - bits - scales[i] + 1) - unit)) + 1n) >> 1n,
      );
      if (step.every((c) => c === 0n)) throw new InvalidError('the vector does not lie in the lattice');
      const made = matrixTimesVector(Integer, columns, step);
      [found, rest] = [found.map((c, i) => c + (step[i] << unit)), rest.map((c, j) => c - (made[j] << unit))];
    }
    return found;
  }

  const logBounds = transpose(X).map((column, i) => Math.log2(sumOfSizes(column) * (1 + 2 * MOST_ERROR)) - scales[i]);
  return { logBounds, of };
}
