/** The non-zero entries of a row, by increasing column. */
export interface Row<C> {
  readonly columns: readonly number[];
  readonly coefficients: readonly C[];
}

/** For each column of a matrix, the row that starts there, if any. */
export type Pivots<C> = (Row<C> | undefined)[];

/** The entries of a vector that are not zero, from column `first` on. */
export function sparseRow<C>(vector: ArrayLike<C>, isZero: (c: C) => boolean, first: number = 0): Row<C> {
  const columns: number[] = [];
  for (let column = first; column < vector.length; column++) if (!isZero(vector[column])) columns.push(column);
  return { columns, coefficients: columns.map((column) => vector[column]) };
}
