import { densePrimitivePart } from '../../categories/polynomials/dense-gcd.ts';
import type { Field } from '../../categories/rings/field.ts';
import { integralForm, type IntegralForm } from '../../categories/rings/integral-form.ts';
import { InvalidError } from '../../foundation/errors.ts';

/** Coordinates, then the weights that make them from the kept vectors. The last weight is never zero. */
type Row = readonly unknown[];

/**
 * A basis that grows one vector at a time, and finds how later vectors depend on it. Over a field of fractions it
 * keeps primitive rows over the base, so that no entry is ever reduced to lowest terms.
 */
export class EchelonForm<T> {
  readonly #field: Field<T>;
  readonly #form: IntegralForm<T>;
  readonly #rows: { readonly pivot: number; readonly entries: Row; readonly inverse: unknown }[] = [];
  #length: number | undefined;

  constructor(K: Field<T>) {
    this.#field = K;
    this.#form = integralForm(K);
  }

  /** The number of vectors kept. */
  get rank(): number {
    return this.#rows.length;
  }

  /** The coefficients that make `vector` from the kept vectors, in their order, if it lies in their span. */
  express(vector: readonly T[]): T[] | undefined {
    return this.#dependence(this.#reduce(vector));
  }

  /** Keeps an independent vector and answers `undefined`. For a dependent one it answers as `express` does. */
  insert(vector: readonly T[]): T[] | undefined {
    const R = this.#form.base;
    const reduced = this.#reduce(vector);
    const dependence = this.#dependence(reduced);
    if (dependence) return dependence;
    const pivot = reduced.findIndex((entry) => !R.isZero(entry));
    this.#rows.push({ pivot, entries: reduced, inverse: R.recip(reduced[pivot]) });
    return undefined;
  }

  #reduce(vector: readonly T[]): Row {
    if (vector.length !== (this.#length ??= vector.length)) {
      throw new InvalidError(`a vector of length ${vector.length} is among vectors of length ${this.#length}`);
    }
    const R = this.#form.base;
    const { numerators, denominator } = this.#form.commonDenominator(vector);
    let row = [...numerators, ...Array<unknown>(this.rank).fill(R.zero), denominator];
    for (const { pivot, entries, inverse } of this.#rows) {
      if (R.isZero(row[pivot])) continue;
      const common = inverse === undefined ? R.gcd(entries[pivot], row[pivot]) : undefined;
      const weight = common === undefined ? R.mul(row[pivot], inverse) : R.div(row[pivot], common);
      const scale = common === undefined ? R.one : R.div(entries[pivot], common);
      if (!R.isOne(scale)) row = row.map((entry) => R.mul(scale, entry));
      for (let j = pivot; j < entries.length; j++) {
        if (!R.isZero(entries[j])) row[j] = R.sub(row[j], R.mul(weight, entries[j]));
      }
      if (!R.isOne(scale)) row = [...densePrimitivePart(R, row)];
    }
    return row;
  }

  #dependence(row: Row): T[] | undefined {
    const { base: R, fraction } = this.#form;
    if (!row.slice(0, this.#length).every((entry) => R.isZero(entry))) return undefined;
    return row.slice(this.#length, -1).map((weight) => this.#field.neg(fraction(weight, row.at(-1))));
  }
}
