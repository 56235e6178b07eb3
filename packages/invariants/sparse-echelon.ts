import type { Field } from '../../categories/rings/field.ts';

/** The non-zero entries of a vector, by increasing column. */
export interface SparseVector<C> {
  readonly columns: readonly number[];
  readonly values: readonly C[];
}

/**
 * An echelon form of sparse rows, each pivoted on its first column. The systems of invariant theory are triangular but
 * for a few rows, so rows are never reduced further than it takes to find their pivot.
 */
export class SparseEchelon<C> {
  /** The number of multiplications so far, by which a search keeps to its budget. */
  work = 0;
  rank = 0;
  readonly #field: Field<C>;
  readonly #rows: (SparseVector<C> | undefined)[];
  readonly #sum: C[];
  readonly #touched: Uint8Array;

  constructor(K: Field<C>, width: number) {
    this.#field = K;
    this.#rows = Array<undefined>(width).fill(undefined);
    this.#sum = Array<C>(width).fill(K.zero);
    this.#touched = new Uint8Array(width);
  }

  /** The columns without a pivot: a basis of the quotient by the rows. */
  get freeColumns(): number[] {
    return [...this.#rows.keys()].filter((column) => !this.#rows[column]);
  }

  /** The sum of the `weights[k] vectors[k]`. The columns of these vectors may come in any order. */
  combine(weights: readonly C[], vectors: readonly SparseVector<C>[]): SparseVector<C> {
    vectors.forEach((vector, k) => this.#add(weights[k], vector));
    return this.#collect(false);
  }

  /** The vector that equals `vector` modulo the rows and has only free columns. */
  reduce(vector: SparseVector<C>): SparseVector<C> {
    this.#add(this.#field.one, vector);
    return this.#collect(true);
  }

  /** Keeps a row, and tells whether it was independent of the others. */
  insert(vector: SparseVector<C>): boolean {
    const { columns, values } = this.#rows[vector.columns[0]] ? this.reduce(vector) : vector;
    if (columns.length === 0) return false;
    const K = this.#field;
    const inverse = K.inverse(values[0]);
    this.#rows[columns[0]] = { columns, values: K.isOne(inverse) ? values : values.map((c) => K.mul(c, inverse)) };
    this.rank++;
    return true;
  }

  /** Keeps the rows that bring a pivot as they are, the sparsest first, and returns the others. */
  insertTriangular(vectors: readonly SparseVector<C>[]): SparseVector<C>[] {
    return vectors
      .filter(({ columns }) => columns.length > 0)
      .sort((a, b) => a.columns.length - b.columns.length)
      .filter((vector) => this.#rows[vector.columns[0]] || !this.insert(vector));
  }

  /** What each unit vector reduces to. */
  reducedUnits(): SparseVector<C>[] {
    const K = this.#field;
    const reduced: SparseVector<C>[] = Array(this.#rows.length);
    for (let column = reduced.length - 1; column >= 0; column--) {
      const row = this.#rows[column];
      row?.columns.forEach((later, k) => k > 0 && this.#add(K.neg(row.values[k]), reduced[later]));
      reduced[column] = row ? this.#collect(false) : { columns: [column], values: [K.one] };
    }
    return reduced;
  }

  #add(weight: C, { columns, values }: SparseVector<C>, from: number = 0): void {
    const { add, mul } = this.#field;
    const [sum, touched] = [this.#sum, this.#touched];
    for (let k = from; k < columns.length; k++) {
      const column = columns[k];
      sum[column] = add(sum[column], mul(weight, values[k]));
      touched[column] = 1;
    }
    this.work += columns.length;
  }

  /** Empties the accumulator from left to right. */
  #collect(reducing: boolean): SparseVector<C> {
    const K = this.#field;
    const columns: number[] = [];
    const values: C[] = [];
    for (let column = this.#touched.indexOf(1); column >= 0; column = this.#touched.indexOf(1, column)) {
      const value = this.#sum[column];
      this.#sum[column] = K.zero;
      this.#touched[column] = 0;
      if (K.isZero(value)) continue;
      const row = reducing && this.#rows[column];
      if (row) this.#add(K.neg(value), row, 1);
      else {
        columns.push(column);
        values.push(value);
      }
    }
    return { columns, values };
  }
}
