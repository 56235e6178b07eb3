import type { Elimination } from './elimination.ts';
import type { Pivots, Row } from './rows.ts';

/** An echelon form of sparse rows, each pivoted on its first column. All Gaussian elimination goes through it. */
export class Echelon<C> {
  /** The number of rows kept, besides the pivots that it started from. */
  rank = 0;
  readonly pivots: Pivots<C>;
  readonly #elimination: Elimination<C>;

  /** Starts from a number of columns, or from normal pivots, whose list it then fills in. */
  constructor(elimination: Elimination<C>, start: number | Pivots<C>) {
    this.#elimination = elimination;
    this.pivots = typeof start === 'number' ? Array<undefined>(start).fill(undefined) : start;
  }

  /** The columns without a pivot: a basis of the quotient by the rows. */
  get freeColumns(): number[] {
    return [...this.pivots.keys()].filter((column) => !this.pivots[column]);
  }

  /** The normal row with only free columns that is a multiple of `row` modulo the pivots. */
  reduce(row: Row<C>): Row<C> {
    return this.#elimination.reduce(row, this.pivots, 0);
  }

  /** Keeps a normal row whose first column is free. */
  keep(row: Row<C>): void {
    this.pivots[row.columns[0]] = row;
    this.rank++;
  }

  /** Keeps what is left of a row after reduction, and returns it. A row that depends on the pivots leaves nothing. */
  insert(row: Row<C>): Row<C> | undefined {
    const reduced = this.reduce(row);
    if (reduced.columns.length === 0) return undefined;
    this.keep(reduced);
    return reduced;
  }

  /** Keeps an independent row, and tells whether it was. It stays sparse: it is reduced only if its pivot is taken. */
  insertSparse({ columns, coefficients }: Row<C>): boolean {
    if (columns.length === 0) return false;
    if (this.pivots[columns[0]]) return this.insert({ columns, coefficients }) !== undefined;
    this.keep({ columns, coefficients: this.#elimination.normalize(coefficients) });
    return true;
  }

  /** Keeps the rows that bring a pivot as they are, the sparsest first, and returns the others. */
  insertTriangular(rows: readonly Row<C>[]): Row<C>[] {
    const others: Row<C>[] = [];
    for (const row of rows.toSorted((a, b) => a.columns.length - b.columns.length)) {
      if (this.pivots[row.columns[0]]) others.push(row);
      else this.insertSparse(row);
    }
    return others;
  }

  /** Makes pivots of these rows with their tails cleared, from right to left, and returns them in that order. */
  backSubstitute(rows: readonly Row<C>[]): Row<C>[] {
    const { pivots } = this;
    return rows
      .toSorted((a, b) => b.columns[0] - a.columns[0])
      .map((row) => (pivots[row.columns[0]] = this.#elimination.reduce(row, pivots, row.columns[0] + 1)));
  }
}
