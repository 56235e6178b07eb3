import { checkpoint, type Control } from '../../categories/foundation/control.ts';
import { seededRandom } from '../../categories/foundation/random.ts';
import type { ExponentMonoid, Exponents, Term } from '../../categories/polynomials/monomials.ts';
import type { Field } from '../../categories/rings/field.ts';
import { monomialKey } from '../../domains/symmetric/monomial-orbits.ts';
import { SparseEchelon, type SparseVector } from './sparse-echelon.ts';

/** The multiplications that a search may still spend. */
export interface Budget {
  left: number;
}

/** One degree of the quotient. Its columns are the products of a variable and a basic monomial of the degree below. */
interface Piece<C> {
  readonly monomials: readonly Exponents[];
  /** `product[b][v]` is the column of variable v times the monomial in column b of the degree below. */
  readonly product: readonly (readonly number[])[];
  readonly echelon: SparseEchelon<C>;
  readonly basis: readonly number[];
  /** Each column in the basis. */
  readonly reduced: readonly SparseVector<C>[];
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
  readonly #normalForms = new Map<string, SparseVector<C>>();

  private constructor(K: Field<C>, E: ExponentMonoid) {
    this.#field = K;
    this.#exponents = E;
    const echelon = new SparseEchelon(K, 1);
    this.#pieces = [{ monomials: [E.zero], product: [], echelon, basis: [0], reduced: echelon.reducedUnits() }];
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
    return this.#pieces.reduce((sum, { echelon }) => sum + echelon.work, 0);
  }

  /** Monomials that are a basis of one degree, greatest first. */
  basis(degree: number): Exponents[] {
    const { basis, monomials } = this.#pieces[degree];
    return basis.map((column) => monomials[column]);
  }

  /** A test that accepts homogeneous polynomials of one degree as long as they are independent in the quotient. */
  independenceTest(degree: number): (terms: readonly Term<C>[]) => boolean {
    const kept = new SparseEchelon(this.#field, this.#pieces[degree].monomials.length);
    return (terms) =>
      kept.insert(
        kept.combine(
          terms.map((term) => term.coefficient),
          terms.map((term) => this.#normalForm(term.exponents)),
        ),
      );
  }

  #normalForm(a: Exponents): SparseVector<C> {
    const { echelon, reduced, product } = this.#pieces[this.#exponents.totalDegree(a)];
    if (product.length === 0) return reduced[0];
    const key = monomialKey(a);
    if (!this.#normalForms.has(key)) {
      const { columns, values } = this.#unreduced(product, a);
      this.#normalForms.set(
        key,
        echelon.combine(
          values,
          columns.map((column) => reduced[column]),
        ),
      );
    }
    return this.#normalForms.get(key)!;
  }

  /** A monomial of positive degree in the columns of its piece. */
  #unreduced(product: Piece<C>['product'], a: Exponents): SparseVector<C> {
    const v = a.findLastIndex((e) => e > 0);
    return times(product, v, this.#normalForm(a.with(v, a[v] - 1)));
  }

  /** Adds the next degree, and tells whether it has come down to the given dimension. */
  #extend(generators: readonly (readonly Term<C>[])[], dimension: number): boolean {
    const [K, E] = [this.#field, this.#exponents];
    const last = this.#pieces.at(-1)!;
    const products = last.basis.map((b) => last.monomials[b].map((e, v, a) => a.with(v, e + 1)));
    const distinct = new Map(products.flat().map((a) => [monomialKey(a), a]));
    const monomials = [...distinct.values()].sort((a, b) => E.compare(b, a));
    const columnOf = new Map(monomials.map((a, column) => [monomialKey(a), column]));
    const product: number[][] = [];
    last.basis.forEach((b, k) => (product[b] = products[k].map((a) => columnOf.get(monomialKey(a))!)));

    const echelon = new SparseEchelon(K, monomials.length);
    const relations = generators.map((p) =>
      echelon.combine(
        p.map((term) => term.coefficient),
        p.map((term) => this.#unreduced(product, term.exponents)),
      ),
    );
    const signs = [K.one, K.neg(K.one)];
    last.product.forEach((columns) => {
      const forms = columns.map((column) => last.reduced[column]);
      for (let v = 1; v < forms.length; v++) {
        for (let w = 0; w < v; w++) {
          relations.push(echelon.combine(signs, [times(product, v, forms[w]), times(product, w, forms[v])]));
        }
      }
    });
    const reached = eliminate(K, echelon, relations, monomials.length - dimension);
    const reduced = reached ? echelon.reducedUnits() : [];
    this.#pieces.push({ monomials, product, echelon, basis: echelon.freeColumns, reduced });
    return reached;
  }
}

function times<C>(product: Piece<C>['product'], v: number, { columns, values }: SparseVector<C>): SparseVector<C> {
  return { columns: columns.map((b) => product[b][v]), values };
}

/** Brings the echelon form up to `rank`. Most relations are redundant, so they are mixed into as few as are missing. */
function eliminate<C>(K: Field<C>, echelon: SparseEchelon<C>, relations: SparseVector<C>[], rank: number): boolean {
  const rest = echelon.insertTriangular(relations);
  if (K.characteristic < MIXING_CHARACTERISTIC) {
    for (const row of rest) if (echelon.rank < rank) echelon.insert(row);
    return echelon.rank === rank;
  }
  const random = seededRandom();
  const weights = Array.from({ length: 251 }, () => K.fromInteger(BigInt(random.below(2 ** 26))));
  for (let before = -1; before < echelon.rank && echelon.rank < rank;) {
    before = echelon.rank;
    const heaps = Array.from({ length: 2 * (rank - before) }, (): SparseVector<C>[] => []);
    for (const row of rest) heaps[random.below(heaps.length)].push(row);
    for (const heap of heaps) {
      if (echelon.rank < rank)
        echelon.insert(
          echelon.combine(
            heap.map(() => weights[random.below(weights.length)]),
            heap,
          ),
        );
    }
  }
  return echelon.rank === rank;
}
