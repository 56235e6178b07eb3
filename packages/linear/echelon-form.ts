import type { Field } from '../../categories/rings/field.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { Echelon } from './echelon.ts';
import { type Entries, entriesOver } from './entries.ts';
import { type Row, sparseRow } from './rows.ts';

/**
 * The span of sparse rows over a field, which writes later rows in terms of those kept. Each row gets a 1 in a column
 * of its own past `width`, so that what is left of a dependent row is its linear relation.
 */
export class RowSpace<C, S = unknown> {
  readonly #field: Field<C>;
  readonly #entries: Entries<C, S>;
  readonly #width: number;
  readonly #echelon: Echelon<S>;

  constructor(K: Field<C>, entries: Entries<C, S>, width: number) {
    this.#field = K;
    this.#entries = entries;
    this.#width = width;
    this.#echelon = new Echelon(entries.elimination, width + 1);
  }

  /** The number of rows kept. */
  get rank(): number {
    return this.#echelon.rank;
  }

  /** The weights that make `row` from the kept rows, in their order, if it lies in their span. */
  express(row: Row<C>): C[] | undefined {
    return this.#weights(this.#reduce(row));
  }

  /** Keeps an independent row and answers `undefined`. For a dependent one it answers as `express` does. */
  insert(row: Row<C>): C[] | undefined {
    const reduced = this.#reduce(row);
    if (reduced.columns[0] >= this.#width) return this.#weights(reduced);
    this.#echelon.keep(reduced);
    this.#echelon.pivots.push(undefined);
    return undefined;
  }

  #reduce({ columns, coefficients }: Row<C>): Row<S> {
    const entries = this.#entries.clear([...coefficients, this.#field.one]);
    return this.#echelon.reduce({ columns: [...columns, this.#width + this.rank], coefficients: entries });
  }

  #weights({ columns, coefficients }: Row<S>): C[] | undefined {
    if (columns[0] < this.#width) return undefined;
    const weights = Array<C>(this.rank).fill(this.#field.zero);
    const relation = this.#entries.quotients(coefficients.slice(0, -1), coefficients.at(-1)!);
    relation.forEach((c, k) => (weights[columns[k] - this.#width] = this.#field.neg(c)));
    return weights;
  }
}

/**
 * A basis that grows one vector at a time, and finds how later vectors depend on it. Over a field of fractions it
 * keeps primitive rows over the base, so that no entry is ever reduced to lowest terms.
 */
export class EchelonForm<T> {
  readonly #field: Field<T>;
  #started: { readonly length: number; readonly space: RowSpace<T> } | undefined;

  constructor(K: Field<T>) {
    this.#field = K;
  }

  /** The number of vectors kept. */
  get rank(): number {
    return this.#started?.space.rank ?? 0;
  }

  /** The coefficients that make `vector` from the kept vectors, in their order, if it lies in their span. */
  express(vector: readonly T[]): T[] | undefined {
    return this.#spaceFor(vector).express(sparseRow(vector, this.#field.isZero));
  }

  /** Keeps an independent vector and answers `undefined`. For a dependent one it answers as `express` does. */
  insert(vector: readonly T[]): T[] | undefined {
    return this.#spaceFor(vector).insert(sparseRow(vector, this.#field.isZero));
  }

  /** The first vector fixes the length of all. */
  #spaceFor({ length }: readonly T[]): RowSpace<T> {
    this.#started ??= { length, space: new RowSpace(this.#field, entriesOver(this.#field, true), length) };
    if (length === this.#started.length) return this.#started.space;
    throw new InvalidError(`a vector of length ${length} is among vectors of length ${this.#started.length}`);
  }
}
