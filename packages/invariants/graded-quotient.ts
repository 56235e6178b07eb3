import type { ExponentMonoid, Exponents, Term } from '../../categories/polynomials/monomials.ts';
import type { Field } from '../../categories/rings/field.ts';
import { SMALL_PRIME_BOUND } from '../../domains/numbers/word-arithmetic.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { listKey } from '../../foundation/list-key.ts';
import { seededRandom } from '../../foundation/random.ts';
import { Echelon } from '../linear/echelon.ts';
import { FractionFreeElimination } from '../linear/elimination.ts';
import type { Pivots, Row } from '../linear/rows.ts';

/** The multiplications that a search may still spend. */
export interface Budget {
  left: number;
}

/** One degree of the quotient. Its columns are the products of a variable and a basic monomial of the degree below. */
interface Piece<C> {
  readonly monomials: readonly Exponents[];
  /** `product[b][v]` is the column of variable v times the monomial in column b of the degree below. */
  readonly product: readonly (readonly number[])[];
  readonly sums: FractionFreeElimination<C>;
  readonly basis: readonly number[];
  /** Each column in the basis. */
  readonly reduced: readonly Row<C>[];
}

/** The dimensions, degree by degree, of the quotient by a system of parameters of these degrees. */
export function quotientDimensions(degrees: readonly number[]): number[] {
  return degrees.reduce(
    (series, d) =>
      Array.from({ length: series.length + d - 1 }, (_, k) =>
        series.slice(Math.max(0, k - d + 1), k + 1).reduce((sum, c) => sum + c, 0),
      ),
    [1],
  );
}

/** In a field with this many elements, a random combination of relations stands for them all. */
const MIXING_CHARACTERISTIC = 1000n;

/** Weights are drawn from this many random elements, since to make one costs more than to use it. */
const MIXING_WEIGHTS = 251;

/**
 * The quotient of K[x1, …, xn] by n homogeneous polynomials, built degree by degree: the next degree is spanned by the
 * products of the variables with this one, modulo the commutation of the variables and the polynomials themselves.
 * No degree can be smaller than for a system of parameters, so the search for relations stops at that dimension, and
 * reaching dimension 0 proves that the polynomials are such a system.
 */
export class GradedQuotient<C> {
  readonly #field: Field<C>;
  readonly #exponents: ExponentMonoid;
  readonly #pieces: Piece<C>[];
  readonly #normalForms = new Map<string, Row<C>>();

  private constructor(K: Field<C>, E: ExponentMonoid) {
    this.#field = K;
    this.#exponents = E;
    const [sums, reduced] = [new FractionFreeElimination(K, 1), [{ columns: [0], coefficients: [K.one] }]];
    this.#pieces = [{ monomials: [E.zero], product: [], sums, basis: [0], reduced }];
  }

  /** The quotient, if the polynomials are shown to be a system of parameters within the budget. */
  static of<C>(
    K: Field<C>,
    E: ExponentMonoid,
    polynomials: readonly (readonly Term<C>[])[],
    budget: Budget = { left: Infinity },
    control?: Control,
  ): GradedQuotient<C> | undefined {
    if (polynomials.some((p) => p.length === 0)) return undefined;
    const degrees = polynomials.map((p) => E.totalDegree(p[0].exponents));
    const dimensions = quotientDimensions(degrees);
    const quotient = new GradedQuotient(K, E);
    for (let d = 1; d <= dimensions.length; d++) {
      checkpoint(control, 'primary invariants', d, dimensions.length);
      const generators = polynomials.filter((_, i) => degrees[i] === d);
      const before = quotient.#work;
      const reached = quotient.#extend(generators, dimensions[d] ?? 0);
      budget.left -= quotient.#work - before;
      if (!reached || budget.left < 0) return undefined;
    }
    return quotient;
  }

  get #work(): number {
    return this.#pieces.reduce((total, { sums }) => total + sums.work, 0);
  }

  /** Monomials that are a basis of one degree, greatest first. */
  basis(degree: number): Exponents[] {
    const { basis, monomials } = this.#pieces[degree];
    return basis.map((column) => monomials[column]);
  }

  /** A test that accepts homogeneous polynomials of one degree as long as they are independent in the quotient. */
  independenceTest(degree: number): (terms: readonly Term<C>[]) => boolean {
    const width = this.#pieces[degree].monomials.length;
    const sums = new FractionFreeElimination(this.#field, width);
    const kept = new Echelon(sums, width);
    return (terms) => kept.insertSparse(imageOfTerms(sums, terms, (a) => this.#normalForm(a)));
  }

  #normalForm(a: Exponents): Row<C> {
    const { sums, reduced, product } = this.#pieces[this.#exponents.totalDegree(a)];
    if (product.length === 0) return reduced[0];
    const key = listKey(a);
    if (!this.#normalForms.has(key)) {
      const form = imageOfRow(sums, this.#unreduced(product, sums, a), (column) => reduced[column]);
      this.#normalForms.set(key, form);
    }
    return this.#normalForms.get(key)!;
  }

  /** The variables by which a degree is multiplied: past the first, those that the linear polynomials leave free. */
  #variablesInto(degree: number): readonly number[] {
    return degree === 1 ? [...this.#exponents.zero.keys()] : this.#pieces[1].basis;
  }

  /** A monomial of positive degree, in the columns that `product` numbers. */
  #unreduced(product: Piece<C>['product'], sums: FractionFreeElimination<C>, a: Exponents): Row<C> {
    const free = this.#variablesInto(this.#exponents.totalDegree(a)).findLast((v) => a[v] > 0);
    const v = free ?? a.findIndex((e) => e > 0);
    const rest = this.#normalForm(a.with(v, a[v] - 1));
    if (free !== undefined) return times(product, v, rest);
    return imageOfRow(sums, this.#pieces[1].reduced[v], (w) => times(product, w, rest));
  }

  /** Adds the next degree, and tells whether it has come down to the given dimension. */
  #extend(generators: readonly (readonly Term<C>[])[], dimension: number): boolean {
    const [K, E] = [this.#field, this.#exponents];
    const last = this.#pieces.at(-1)!;
    const variables = this.#variablesInto(this.#pieces.length);
    const products = last.basis.map((b) => variables.map((v) => last.monomials[b].with(v, last.monomials[b][v] + 1)));
    const distinct = new Map(products.flat().map((a) => [listKey(a), a]));
    const monomials = [...distinct.values()].sort((a, b) => E.compare(b, a));
    const columnOf = new Map(monomials.map((a, column) => [listKey(a), column]));
    const product: number[][] = [];
    last.basis.forEach((b, k) => {
      product[b] = [];
      variables.forEach((v, i) => (product[b][v] = columnOf.get(listKey(products[k][i]))!));
    });

    const sums = new FractionFreeElimination(K, monomials.length);
    const relations = generators.map((p) => imageOfTerms(sums, p, (a) => this.#unreduced(product, sums, a)));
    const signs = [K.one, K.neg(K.one)];
    last.product.forEach((columns) => {
      for (const v of variables) {
        for (const w of variables) {
          if (w >= v) break;
          const sides = [times(product, v, last.reduced[columns[w]]), times(product, w, last.reduced[columns[v]])];
          relations.push(sums.combine(signs, sides));
        }
      }
    });
    const echelon = new Echelon(sums, monomials.length);
    insertRelations(K, sums, echelon, relations, monomials.length - dimension);
    const reached = echelon.rank === monomials.length - dimension;
    const reduced = reached ? reducedColumns(K, sums, echelon.pivots) : [];
    this.#pieces.push({ monomials, product, sums, basis: echelon.freeColumns, reduced });
    return reached;
  }
}

function times<C>(product: Piece<C>['product'], v: number, { columns, coefficients }: Row<C>): Row<C> {
  return { columns: columns.map((b) => product[b][v]), coefficients };
}

/** The image of a row under the linear map with these images of the columns. */
function imageOfRow<C>(sums: FractionFreeElimination<C>, row: Row<C>, image: (column: number) => Row<C>): Row<C> {
  return sums.combine(row.coefficients, row.columns.map(image));
}

/** The image of a polynomial under the linear map with these images of the monomials. */
function imageOfTerms<C>(
  sums: FractionFreeElimination<C>,
  p: readonly Term<C>[],
  image: (a: Exponents) => Row<C>,
): Row<C> {
  const images = p.map((term) => image(term.exponents));
  return sums.combine(
    p.map((term) => term.coefficient),
    images,
  );
}

/** Each column as a combination of the free ones, modulo monic pivots. */
function reducedColumns<C>(K: Field<C>, sums: FractionFreeElimination<C>, pivots: Pivots<C>): Row<C>[] {
  const reduced: Row<C>[] = Array(pivots.length);
  for (let column = pivots.length - 1; column >= 0; column--) {
    const row = pivots[column];
    const tail = row && { columns: row.columns.slice(1), coefficients: row.coefficients.slice(1).map((c) => K.neg(c)) };
    reduced[column] = tail ? imageOfRow(sums, tail, (j) => reduced[j]) : { columns: [column], coefficients: [K.one] };
  }
  return reduced;
}

/** Raises the rank up to `rank`, if it can. Most relations are redundant, so they are mixed into as few as are missing. */
function insertRelations<C>(
  K: Field<C>,
  sums: FractionFreeElimination<C>,
  echelon: Echelon<C>,
  relations: Row<C>[],
  rank: number,
): void {
  const rest = echelon.insertTriangular(relations);
  if (K.characteristic < MIXING_CHARACTERISTIC) {
    for (const row of rest) if (echelon.rank < rank) echelon.insertSparse(row);
    return;
  }
  const random = seededRandom();
  const pool = Array.from({ length: MIXING_WEIGHTS }, () => K.fromInteger(BigInt(random.below(SMALL_PRIME_BOUND))));
  for (let before = -1; before < echelon.rank && echelon.rank < rank;) {
    before = echelon.rank;
    const heaps = Array.from({ length: 2 * (rank - before) }, (): Row<C>[] => []);
    for (const row of rest) heaps[random.below(heaps.length)].push(row);
    for (const heap of heaps) {
      if (echelon.rank >= rank) break;
      const weights = heap.map(() => pool[random.below(pool.length)]);
      echelon.insertSparse(sums.combine(weights, heap));
    }
  }
}
