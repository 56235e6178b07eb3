import { checkpoint, type Control } from '../../categories/foundation/control.ts';
import { checkLimit } from '../../categories/foundation/limits.ts';
import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import {
  type Distributed,
  DistributedMultivariatePolynomial,
  type DistributedRing,
} from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { InvariantPolynomials } from '../../domains/symmetric/invariant-polynomials.ts';
import { monomialKey } from '../../domains/symmetric/monomial-orbits.ts';
import { indexedNames } from '../../domains/symmetric/orbit-sums.ts';
import { monomialsOfDegree } from '../../domains/symmetric/weighted-monomials.ts';
import type { InvariantRing } from './invariant-ring.ts';
import { SparseEchelon, type SparseVector } from './sparse-echelon.ts';

type Terms<C> = readonly Term<C>[];

/** A secondary invariant times a monomial in the primary ones. */
interface BasicProduct {
  readonly secondary: number;
  readonly powers: Exponents;
}

/** Writes a homogeneous invariant in the basic products of its degree. */
type Solver<C> = (invariant: Terms<C>) => (BasicProduct & { readonly coefficient: C })[];

/**
 * Writes invariants in terms of the primary invariants p1, p2, … and the secondary ones s1 = 1, s2, …, by linear
 * algebra in each degree. For a permutation group it works on orbit sums.
 */
export class HironakaDecomposition<P, C> {
  readonly invariants: InvariantRing<P, C>;
  /** K[p1, …, pn]. */
  readonly coefficientRing: DistributedRing<C>;
  /** K[s2, …, st, p1, …, pn]. */
  readonly syzygyRing: DistributedRing<C>;
  readonly #control: Control | undefined;
  readonly #store: (p: P) => Terms<C>;
  readonly #multiply: (a: Terms<C>, b: Terms<C>) => Terms<C>;
  readonly #primary: Terms<C>[];
  readonly #secondary: Terms<C>[];
  readonly #products = new Map<string, Terms<C>>();
  readonly #solvers: Solver<C>[] = [];
  readonly #table: Distributed<C>[][][] = [];

  constructor(invariants: InvariantRing<P, C>, control?: Control) {
    const { group, polynomials, primary, secondary } = invariants;
    const K = group.field;
    const names = indexedNames('p', primary.length);
    this.invariants = invariants;
    this.coefficientRing = DistributedMultivariatePolynomial(K, names);
    this.syzygyRing = DistributedMultivariatePolynomial(K, [...indexedNames('s', secondary.length).slice(1), ...names]);
    this.#control = control;
    const sums = group.permutesVariables ? InvariantPolynomials(K, group.permutations) : undefined;
    const expanded = DistributedMultivariatePolynomial(K, polynomials.variables.names);
    this.#store = (p) => (sums?.fromExpanded ?? expanded.fromTerms)(polynomials.terms(p));
    this.#multiply = (sums ?? expanded).mul;
    this.#primary = primary.map(this.#store);
    this.#secondary = secondary.map(this.#store);
  }

  /** The polynomials A_j in the primary invariants with f = A_1 s_1 + … + A_t s_t. */
  coordinates(f: P): Distributed<C>[] {
    this.invariants.group.checkInvariant(this.invariants.polynomials, f);
    return this.#coordinates(this.#store(f));
  }

  /** The invariant as an element of `syzygyRing`, of degree at most 1 in the secondary invariants. */
  rewrite(f: P): Distributed<C> {
    return this.#linearForm(this.coordinates(f));
  }

  /** The coordinates of the product of two secondary invariants, which are numbered from 0 here. */
  product(i: number, j: number): Distributed<C>[] {
    if (i > j) return this.product(j, i);
    return ((this.#table[i] ??= [])[j] ??= this.#coordinates(this.#multiply(this.#secondary[i], this.#secondary[j])));
  }

  /**
   * The relations s_i s_j - Σ A_k s_k for 2 ≤ i ≤ j. They generate all relations, and are a Gröbner basis over
   * K[p1, …, pn] for any order on the s that compares degrees first (Colin, Lemma 4.13).
   */
  syzygies(): Distributed<C>[] {
    const S = this.syzygyRing;
    const count = this.#secondary.length - 1;
    if (count > 0) this.#checkDegree(2 * this.#degree(this.#secondary[count]));
    return Array.from({ length: count }, (_, i) =>
      Array.from({ length: count - i }, (_, k) =>
        S.sub(S.mul(S.variable(i), S.variable(i + k)), this.#linearForm(this.product(i + 1, i + k + 1))),
      ),
    ).flat();
  }

  #linearForm(coordinates: readonly Distributed<C>[]): Distributed<C> {
    const unit = (j: number): number[] => coordinates.slice(1).map((_, k) => (k + 1 === j ? 1 : 0));
    return this.syzygyRing.fromTerms(
      coordinates.flatMap((A, j) => A.map((term) => ({ ...term, exponents: [...unit(j), ...term.exponents] }))),
    );
  }

  #degree(homogeneous: Terms<C>): number {
    return this.invariants.polynomials.exponents.totalDegree(homogeneous[0].exponents);
  }

  #coordinates(f: Terms<C>): Distributed<C>[] {
    const parts = new Map<number, Term<C>[]>();
    for (const term of f) {
      const degree = this.#degree([term]);
      if (!parts.get(degree)?.push(term)) parts.set(degree, [term]);
    }
    const coordinates = this.#secondary.map((): Term<C>[] => []);
    for (const [degree, part] of parts) {
      for (const { secondary, powers, coefficient } of (this.#solvers[degree] ??= this.#solver(degree))(part)) {
        coordinates[secondary].push({ coefficient, exponents: powers });
      }
    }
    return coordinates.map((terms) => this.coefficientRing.fromTerms(terms));
  }

  #expand({ secondary, powers }: BasicProduct): Terms<C> {
    const i = powers.findIndex((e) => e > 0);
    if (i < 0) return this.#secondary[secondary];
    const key = `${secondary};${powers}`;
    if (!this.#products.has(key)) {
      const rest = this.#expand({ secondary, powers: powers.with(i, powers[i] - 1) });
      this.#products.set(key, this.#multiply(rest, this.#primary[i]));
    }
    return this.#products.get(key)!;
  }

  #checkDegree(degree: number): void {
    const dimension = this.invariants.molien.coefficients(degree + 1)[degree];
    checkLimit('terms', dimension ** 2n, `the size of the linear system in degree ${degree}`, this.#control?.limits);
  }

  /** Each row is a basic product followed by a mark of its own, so that reducing an invariant leaves its coordinates. */
  #solver(degree: number): Solver<C> {
    this.#checkDegree(degree);
    const K = this.invariants.group.field;
    const weights = this.#primary.map((p) => this.#degree(p));
    const basis = this.#secondary.flatMap((s, secondary) =>
      monomialsOfDegree(degree - this.#degree(s), weights).map((powers) => ({ secondary, powers })),
    );
    const products = basis.map((product, i) => {
      checkpoint(this.#control, `products of degree ${degree}`, i, basis.length);
      return this.#expand(product);
    });
    const monomials = new Map(products.flat().map(({ exponents }) => [monomialKey(exponents), exponents]));
    const sorted = [...monomials.values()].sort(steepestFirst);
    const columnOf = new Map(sorted.map((a, column) => [monomialKey(a), column]));
    const echelon = new SparseEchelon(K, sorted.length + basis.length);
    const vector = (terms: Terms<C>): SparseVector<C> => ({
      columns: terms.map(({ exponents }) => columnOf.get(monomialKey(exponents))!),
      values: terms.map(({ coefficient }) => coefficient),
    });
    const mark = (i: number): SparseVector<C> => ({ columns: [sorted.length + i], values: [K.neg(K.one)] });
    const rest = echelon.insertTriangular(
      products.map((p, i) => echelon.combine([K.one, K.one], [vector(p), mark(i)])),
    );
    rest.forEach((row, i) => {
      checkpoint(this.#control, `linear system in degree ${degree}`, i, rest.length);
      echelon.insert(row);
    });
    return (invariant) => {
      const { columns, values } = echelon.reduce(vector(invariant));
      return columns.map((column, k) => ({ ...basis[column - sorted.length], coefficient: values[k] }));
    };
  }
}

/** Compares the sorted exponents: the order in which products of elementary symmetric polynomials are triangular. */
function steepestFirst(a: Exponents, b: Exponents): number {
  const [p, q] = [a, b].map((exponents) => exponents.toSorted((e, f) => f - e));
  const at = p.findIndex((e, v) => e !== q[v]);
  return at < 0 ? 0 : q[at] - p[at];
}
