import { denseExpression } from '../../../../categories/polynomials/univariate.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import { CommutativeRing } from '../../../../categories/rings/commutative-ring.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { rootPowerSums } from '../../../resultant/newton-identities.ts';

/** Coordinates on the reduced monomials, in which the exponent of the first variable runs fastest. */
export type Vector<C> = readonly C[];

/** A linear map, such as the multiplication by one element. */
export type Operator<C> = (a: Vector<C>) => Vector<C>;

/** A matrix kept as the non-zero entries of its rows. */
class SparseMatrix<C> {
  readonly #field: Field<C>;
  readonly #rows: { readonly index: number; readonly at: number[]; readonly entries: C[]; readonly scratch: C[] }[];

  constructor(K: Field<C>, columns: readonly Vector<C>[]) {
    const rows = columns[0].map((_, index) => ({ index, at: [] as number[], entries: [] as C[] }));
    columns.forEach((column, j) => {
      for (let i = 0; i < column.length; i++) {
        if (K.isZero(column[i])) continue;
        rows[i].at.push(j);
        rows[i].entries.push(column[i]);
      }
    });
    const scratch: C[][] = [];
    this.#field = K;
    this.#rows = rows
      .filter(({ at }) => at.length > 0)
      .map((row) => ({ ...row, scratch: (scratch[row.at.length] ??= [...row.entries]) }));
  }

  /** Adds its product with the coordinates of `source` from `from` on, to those of `target` from `to` on. */
  addTo(target: C[], to: number, source: Vector<C>, from: number): C[] {
    const K = this.#field;
    for (const { index, at, entries, scratch } of this.#rows) {
      for (let k = 0; k < at.length; k++) scratch[k] = source[from + at[k]];
      target[to + index] = K.add(target[to + index], K.dot(entries, scratch));
    }
    return target;
  }
}

/**
 * K[x1, …, xn] modulo a triangular set, as a vector space on which the variables act. `TriangularQuotient` is the same
 * ring on polynomials; this form suits elements that have nearly all their terms.
 */
export class Tower<C> {
  readonly field: Field<C>;
  /** The towers on the first 0, 1, …, n variables. */
  readonly levels: readonly Tower<C>[];
  /** The monic polynomial of the last variable, over the level below. */
  readonly modulus: Dense<Vector<C>>;
  readonly dimension: number;
  #ring: CommutativeRing<Vector<C>> | undefined;
  #overflow: SparseMatrix<C> | undefined;
  #powerSums: readonly Vector<C>[] | undefined;
  #traces: Vector<C> | undefined;

  /** The field itself, or one more variable over `below`. */
  constructor(field: Field<C>, below?: Tower<C>, modulus: Dense<Vector<C>> = []) {
    this.field = field;
    this.levels = [...(below?.levels ?? []), this];
    this.modulus = below ? modulus.map((c) => below.embed(c)) : [];
    this.dimension = below ? below.dimension * this.degree : 1;
  }

  /** The number of variables. */
  get height(): number {
    return this.levels.length - 1;
  }

  get below(): Tower<C> {
    return this.levels[this.height - 1];
  }

  /** The degree over the level below. */
  get degree(): number {
    return this.modulus.length - 1;
  }

  get ring(): CommutativeRing<Vector<C>> {
    const K = this.field;
    return (this.#ring ??= CommutativeRing.define<Vector<C>>({
      name: `a tower of dimension ${this.dimension} over ${K.name}`,
      characteristic: K.characteristic,
      zero: this.embed([]),
      one: this.embed([K.one]),
      fromInteger: (n) => this.embed([K.fromInteger(n)]),
      equals: (a, b) => a.every((c, i) => K.equals(c, b[i])),
      add: (a, b) => a.map((c, i) => K.add(c, b[i])),
      neg: (a) => a.map((c) => K.neg(c)),
      mul: (a, b) =>
        this.#isScalar(a) ? this.scale(a[0], b) : this.#isScalar(b) ? this.scale(b[0], a) : this.multiplier(a)(b),
      divideByInteger: (a, n) => this.scale(K.inverse(K.fromInteger(n)), a),
      random: (source) => this.embed([]).map(() => K.random(source)),
      toExpression: (a) =>
        this.height === 0
          ? K.toExpression(a[0])
          : denseExpression(this.below.ring, this.coefficients(a), `x${this.height}`),
    }));
  }

  /** One more variable, a root of a monic polynomial over any level of this tower. */
  extended(modulus: Dense<Vector<C>>): Tower<C> {
    return new Tower(this.field, this, modulus);
  }

  /** An element of a lower level. */
  embed(a: Vector<C>): Vector<C> {
    return a.length === this.dimension ? a : a.concat(Array<C>(this.dimension - a.length).fill(this.field.zero));
  }

  scale(c: C, a: Vector<C>): Vector<C> {
    const K = this.field;
    return K.isOne(c) ? a : a.map((entry) => (K.isZero(entry) ? entry : K.mul(c, entry)));
  }

  /** An element as a polynomial in the last variable, with zeros up to the degree of the modulus. */
  coefficients(a: Vector<C>): Vector<C>[] {
    const size = this.below.dimension;
    return Array.from({ length: this.degree }, (_, k) => a.slice(k * size, (k + 1) * size));
  }

  /** `a` times a variable, counted from 0. Coordinates move up, and those that overflow come back by its modulus. */
  times(a: Vector<C>, variable: number): Vector<C> {
    const K = this.field;
    const level = this.levels[variable + 1];
    const [size, step] = [level.dimension, level.below.dimension];
    const product = Array<C>(a.length).fill(K.zero);
    for (let start = 0; start < a.length; start += size) {
      const top = start + size - step;
      for (let i = start; i < top; i++) product[i + step] = a[i];
      let first = top;
      while (first < top + step && K.isZero(a[first])) first++;
      if (first < top + step) level.#overflowRows().addTo(product, start, a, top);
    }
    return product;
  }

  /** The multiplication by `a`, for use on many elements. */
  multiplier(a: Vector<C>): Operator<C> {
    const matrix = new SparseMatrix(this.field, this.#multiples(a, this.height));
    return (b) => matrix.addTo([...this.ring.zero], 0, b, 0);
  }

  /** The trace down to the level below. */
  relativeTrace(a: Vector<C>): Vector<C> {
    return this.below.ring.dot(this.#rootSums(), this.coefficients(a));
  }

  /** The trace down to the field: the sum of the values at all the zeros of the triangular set. */
  trace(a: Vector<C>): C {
    return this.field.dot(this.#monomialTraces(), a);
  }

  #isScalar(a: Vector<C>): boolean {
    return a.every((c, i) => i === 0 || this.field.isZero(c));
  }

  /** `a` times each reduced monomial in the first `count` variables. */
  #multiples(a: Vector<C>, count: number): Vector<C>[] {
    if (count === 0) return [a];
    const powers = [a];
    while (powers.length < this.levels[count].degree) powers.push(this.times(powers.at(-1)!, count - 1));
    return powers.flatMap((power) => this.#multiples(power, count - 1));
  }

  /** The multiplication of the level below by the first power of the last variable that is not reduced. */
  #overflowRows(): SparseMatrix<C> {
    return (this.#overflow ??= new SparseMatrix(
      this.field,
      this.#multiples(this.ring.neg(this.modulus.slice(0, -1).flat() as C[]), this.height - 1),
    ));
  }

  #rootSums(): readonly Vector<C>[] {
    return (this.#powerSums ??= rootPowerSums(this.below.ring, this.modulus, this.degree - 1));
  }

  #monomialTraces(): Vector<C> {
    if (this.height === 0) return [this.field.one];
    const { below } = this;
    const against = (sum: Vector<C>): Vector<C> =>
      this.#isScalar(sum)
        ? below.scale(sum[0], below.#monomialTraces())
        : below.#multiples(sum, below.height).map((a) => below.trace(a));
    return (this.#traces ??= this.#rootSums().flatMap(against));
  }
}
