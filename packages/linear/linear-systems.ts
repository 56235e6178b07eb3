import type { Field } from '../../categories/rings/field.ts';
import { type Matrix, scalarMatrix, squareSize, transpose } from '../../domains/matrices/matrix.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { EchelonForm } from './echelon-form.ts';

/** The columns of a matrix in echelon form, which answers every question below. */
interface ColumnSpace<T> {
  readonly kernel: T[][];
  readonly rank: number;
  solve(b: readonly T[]): T[] | undefined;
}

function columnSpace<T>(K: Field<T>, A: Matrix<T>): ColumnSpace<T> {
  const columns = transpose(A);
  const echelon = new EchelonForm(K);
  const kept: number[] = [];
  const kernel: T[][] = [];
  function onAllColumns(coefficients: readonly T[]): T[] {
    const x = columns.map(() => K.zero);
    coefficients.forEach((c, k) => (x[kept[k]] = c));
    return x;
  }
  columns.forEach((column, j) => {
    const dependence = echelon.insert(column);
    if (dependence) kernel.push(onAllColumns(dependence.map((c) => K.neg(c))).with(j, K.one));
    else kept.push(j);
  });
  return {
    kernel,
    rank: kept.length,
    solve(b) {
      if (b.length !== A.length) throw new InvalidError(`${A.length} equations have ${b.length} right-hand sides`);
      const coefficients = echelon.express(b);
      return coefficients && onAllColumns(coefficients);
    },
  };
}

/** The rank of a matrix over a field. */
export function matrixRank<T>(K: Field<T>, A: Matrix<T>): number {
  return columnSpace(K, A).rank;
}

/** A basis of the `x` with `A x = 0`: one vector for each column that depends on those before it. */
export function nullSpace<T>(K: Field<T>, A: Matrix<T>): T[][] {
  return columnSpace(K, A).kernel;
}

/** The `x` with `A x = b` whose free unknowns are zero, or `undefined` when there is none. */
export function solveLinear<T>(K: Field<T>, A: Matrix<T>, b: readonly T[]): T[] | undefined {
  return columnSpace(K, A).solve(b);
}

/** The inverse of a square matrix, or `undefined` when it is singular. */
export function matrixInverse<T>(K: Field<T>, A: Matrix<T>): Matrix<T> | undefined {
  const n = squareSize(A, 'the inverse');
  const { rank, solve } = columnSpace(K, A);
  return rank < n ? undefined : transpose(scalarMatrix(K, n, K.one).map((unit) => solve(unit)!));
}
