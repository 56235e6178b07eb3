// The arithmetic of Gaussian elimination on sparse rows: in any ring with gcds, and in doubles modulo a small prime.
import { densePrimitivePart } from '../../categories/polynomials/dense-gcd.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import type { RowReducer } from '../../domains/modular/row-reducer.ts';
import { wordInverse } from '../../domains/numbers/word-arithmetic.ts';
import { type Pivots, type Row, sparseRow } from './rows.ts';

/** Row operations that keep a row only up to a constant. A row is normal if it is monic over a field, else primitive. */
export interface Elimination<C> {
  /** The coefficients of the normal multiple of a row. */
  normalize(coefficients: readonly C[]): readonly C[];
  /** The normal row that is left when the entries under pivots are cleared, from column `from` on. Pivots are normal. */
  reduce(row: Row<C>, pivots: Pivots<C>, from: number): Row<C>;
}

/** The first flag that is set from `from` on, or -1. The engine's search is fast over a gap, but slow to start. */
const nextFlag = (flags: Uint8Array, from: number): number =>
  from < flags.length && flags[from] === 1 ? from : flags.indexOf(1, from);

/** Elimination without fractions. Over a field the pivots are monic, so a row is never scaled. */
export class FractionFreeElimination<C> implements Elimination<C> {
  /** The number of entries handled so far, by which a search keeps to its budget. */
  work = 0;
  readonly #ring: GcdDomain<C>;
  readonly #staysPrimitive: boolean;
  /** The row being built, and a flag for each entry that may not be zero. Both are clear between operations. */
  #sum: C[];
  #touched: Uint8Array;

  /** `staysPrimitive` removes the content after each scaling, which pays where a row meets many unrelated pivots. */
  constructor(R: GcdDomain<C>, width: number = 0, staysPrimitive: boolean = false) {
    this.#ring = R;
    this.#staysPrimitive = staysPrimitive;
    this.#sum = Array<C>(width).fill(R.zero);
    this.#touched = new Uint8Array(width);
  }

  /** Divides by the content, and by the unit part of the first coefficient. */
  normalize(coefficients: readonly C[]): readonly C[] {
    const R = this.#ring;
    if (coefficients.length === 0 || R.isOne(coefficients[0])) return coefficients;
    const inverse = R.recip(coefficients[0]);
    return inverse === undefined ? densePrimitivePart(R, coefficients, 0) : coefficients.map((c) => R.mul(c, inverse));
  }

  /** Scales the row by no more than it takes to make an entry a multiple of its pivot. */
  reduce(row: Row<C>, pivots: Pivots<C>, from: number): Row<C> {
    const R = this.#ring;
    if (this.#sum.length < pivots.length) {
      [this.#sum, this.#touched] = [Array<C>(pivots.length).fill(R.zero), new Uint8Array(pivots.length)];
    }
    const [sum, touched] = [this.#sum, this.#touched];
    this.#load(row);
    for (let column = nextFlag(touched, from); column >= 0; column = nextFlag(touched, column + 1)) {
      const pivot = pivots[column];
      if (!pivot || R.isZero(sum[column])) continue;
      const entry = sum[column];
      const lead = pivot.coefficients[0];
      sum[column] = R.zero;
      touched[column] = 0;
      const factor = R.isOne(lead) ? entry : R.exquo(entry, lead);
      if (factor !== undefined) this.#add(R.neg(factor), pivot, 1);
      else {
        const common = R.gcd(entry, lead);
        const scale = R.div(lead, common);
        for (let j = 0; j < pivots.length; j++) if (touched[j]) sum[j] = R.mul(sum[j], scale);
        this.#add(R.neg(R.div(entry, common)), pivot, 1);
        if (this.#staysPrimitive) this.#load(this.#collectNormal());
      }
    }
    return this.#collectNormal();
  }

  /** The sum of the `weights[k] rows[k]`. Their columns may come in any order, below the constructor's `width`. */
  combine(weights: readonly C[], rows: readonly Row<C>[]): Row<C> {
    rows.forEach((row, k) => this.#add(weights[k], row, 0));
    return this.#collect();
  }

  #load({ columns, coefficients }: Row<C>): void {
    for (let k = 0; k < columns.length; k++) {
      this.#sum[columns[k]] = coefficients[k];
      this.#touched[columns[k]] = 1;
    }
    this.work += columns.length;
  }

  #add(weight: C, { columns, coefficients }: Row<C>, from: number): void {
    const { add, mul } = this.#ring;
    const [sum, touched] = [this.#sum, this.#touched];
    for (let k = from; k < columns.length; k++) {
      const column = columns[k];
      sum[column] = add(sum[column], mul(weight, coefficients[k]));
      touched[column] = 1;
    }
    this.work += columns.length;
  }

  #collect(): Row<C> {
    const { isZero, zero } = this.#ring;
    const [sum, touched] = [this.#sum, this.#touched];
    const columns: number[] = [];
    const coefficients: C[] = [];
    for (let column = nextFlag(touched, 0); column >= 0; column = nextFlag(touched, column + 1)) {
      if (!isZero(sum[column])) {
        columns.push(column);
        coefficients.push(sum[column]);
      }
      sum[column] = zero;
      touched[column] = 0;
    }
    return { columns, coefficients };
  }

  #collectNormal(): Row<C> {
    const { columns, coefficients } = this.#collect();
    return { columns, coefficients: this.normalize(coefficients) };
  }
}

/** The greatest prime below `SMALL_PRIME_BOUND`. */
export const GREATEST_SMALL_PRIME = 67108859;

/** The residues divided by one that is not zero, modulo a small prime. */
export function residueQuotients(residues: readonly number[], divisor: number, p: number): number[] {
  const inverse = wordInverse(divisor, p);
  return residues.map((c) => ((c * inverse) % p) | 0);
}

/** Elimination modulo a small prime in a kernel, for one long computation. */
export const kernelElimination = (reducer: RowReducer): Elimination<number> => ({
  normalize: (residues) => residueQuotients(residues, residues[0] ?? 1, reducer.prime),
  reduce: (row, pivots, from) => reducer.reduce(row, pivots, from),
});

/** Elimination modulo a small prime, in doubles. An entry is reduced only when its column is reached. */
export function smallPrimeElimination(p: number): Elimination<number> {
  const square = p * p;
  const normalize = (residues: readonly number[]): number[] => residueQuotients(residues, residues[0] ?? 1, p);
  function reduce(row: Row<number>, pivots: Pivots<number>, from: number): Row<number> {
    const first = row.columns[0] ?? pivots.length;
    const dense = new Float64Array(pivots.length);
    row.columns.forEach((column, i) => (dense[column] = row.coefficients[i]));
    for (let column = Math.max(from, first); column < dense.length; column++) {
      if (dense[column] === 0) continue;
      const factor = (dense[column] %= p);
      const pivot = pivots[column];
      if (pivot === undefined || factor === 0) continue;
      const { columns, coefficients } = pivot;
      for (let i = 0; i < columns.length; i++) {
        const entry = dense[columns[i]] - factor * coefficients[i];
        dense[columns[i]] = entry + square * +(entry < 0);
      }
    }
    const { columns, coefficients } = sparseRow(dense, (c) => c === 0, first);
    return { columns, coefficients: normalize(coefficients) };
  }
  return { normalize, reduce };
}
