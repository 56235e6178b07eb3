import { abs } from '../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../domains/numbers/integer.ts';

/** Each row is scaled to a length of so many bits, so that rounding R to integers loses less than doubles do. */
const PRECISION = 60;

/** Cholesky's factor of `matrix` - shift·I, from its lower triangle; undefined if that is not positive. */
function cholesky(matrix: readonly number[][], shift: number): number[][] | undefined {
  const factor: number[][] = [];
  for (let i = 0; i < matrix.length; i++) {
    const row: number[] = (factor[i] = []);
    for (let j = 0; j <= i; j++) {
      const other = factor[j];
      let rest = matrix[i][j];
      for (let k = 0; k < j; k++) rest -= row[k] * other[k];
      if (j === i && !(rest > shift)) return undefined;
      row.push(j < i ? rest / other[j] : Math.sqrt(rest - shift));
    }
  }
  return factor;
}

/** Whether `matrix` - R·Rᵗ is diagonally dominant, and so positive semidefinite. */
function dominates(matrix: readonly bigint[][], R: readonly bigint[][]): boolean {
  const margins = matrix.map(() => 0n);
  for (let i = 0; i < R.length; i++) {
    for (let j = 0; j < i; j++) {
      const size = abs(matrix[i][j] - Integer.dot(R[j], R[i]));
      margins[i] -= size;
      margins[j] -= size;
    }
    margins[i] += matrix[i][i] - Integer.dot(R[i], R[i]);
  }
  return margins.every((margin) => margin >= 0n);
}

/**
 * Exact lower bounds on the squared lengths of the Gram-Schmidt vectors, from the lower triangle of a Gram matrix G.
 * Floating point proposes a triangular R; integers check that G - R·Rᵗ is positive semidefinite. Schur complements
 * keep that order, so the diagonal of R bounds that of G's own factor. Undefined when G is too ill-conditioned.
 */
export function certifiedSquaredHeights(gram: readonly bigint[][]): bigint[] | undefined {
  const shifts = gram.map((row, i) => BigInt(Math.max(0, PRECISION - Math.ceil(Math.log2(Number(row[i])) / 2))));
  const scaled = gram.map((row, i) => row.map((c, j) => c << (shifts[i] + shifts[j])));
  const rounded = scaled.map((row) => row.map(Number));
  const largest = Math.max(...rounded.map((row, i) => row[i]));
  // The shift exceeds the rounding errors of the factorization, and so leaves room for a dominant diagonal.
  const R = cholesky(rounded, largest * (gram.length + 8) * 2 ** -52)?.map((row) =>
    row.map((c) => BigInt(Math.round(c))),
  );
  if (R === undefined || !dominates(scaled, R)) return undefined;
  return R.map((row, i) => (row[i] * row[i]) >> (2n * shifts[i]));
}
