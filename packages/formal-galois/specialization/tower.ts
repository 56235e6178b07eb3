import { denseExpression } from '../../../categories/polynomials/univariate.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { rootPowerSums } from '../../resultant/newton-identities.ts';

/** Coordinates on the reduced monomials, in which the exponent of the first variable runs fastest. */
export type Vector<C> = readonly C[];

/** A linear map, such as the multiplication by one element. */
export type Operator<C> = (a: Vector<C>) => Vector<C>;

/** The map with these columns, kept as its non-zero entries. */
function sparseMap<C>(K: Field<C>, columns: readonly Vector<C>[]): Operator<C> {
  const rows = columns[0].map(() => ({ at: [] as number[], entries: [] as C[] }));
  columns.forEach((column, j) => {
    for (let i = 0; i < column.length; i++) {
      if (K.isZero(column[i])) continue;
      rows[i].at.push(j);
      rows[i].entries.push(column[i]);
    }
  });
  const gathered = (a: Vector<C>, at: readonly number[]): Vector<C> =>
    at.length === a.length ? a : at.map((j) => a[j]);
  return (a) => rows.map(({ at, entries }) => (at.length === 0 ? K.zero : K.dot(entries, gathered(a, at))));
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
  #overflow: Operator<C> | undefined;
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
    const product: C[] = [];
    for (let start = 0; start < a.length; start += size) {
      const top = a.slice(start + size - step, start + size);
      const reduced = top.every(K.isZero) ? undefined : level.#reduceOverflow(top);
      for (let i = 0; i < size; i++) {
        const shifted = i < step ? K.zero : a[start + i - step];
        product.push(reduced ? K.add(shifted, reduced[i]) : shifted);
      }
    }
    return product;
  }

  /** The multiplication by `a`, for use on many elements. */
  multiplier(a: Vector<C>): Operator<C> {
    return sparseMap(this.field, this.#multiples(a, this.height));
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

  #reduceOverflow(top: Vector<C>): Vector<C> {
    this.#overflow ??= sparseMap(
      this.field,
      this.#multiples(this.ring.neg(this.modulus.slice(0, -1).flat() as C[]), this.height - 1),
    );
    return this.#overflow(top);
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
