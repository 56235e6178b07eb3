import type { Control } from '../../categories/foundation/control.ts';
import { checkLimit } from '../../categories/foundation/limits.ts';
import { type Random, seededRandom } from '../../categories/foundation/random.ts';
import type { Term } from '../../categories/polynomials/monomials.ts';
import { determinant } from '../../domains/matrices/determinant.ts';
import {
  type Distributed,
  DistributedMultivariatePolynomial,
} from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { type Budget, GradedQuotient, quotientDimensions } from './graded-quotient.ts';
import type { HomogeneousInvariants } from './homogeneous-invariants.ts';
import { type ResidueField, residueField } from './residue-field.ts';

/** Multiplications spent on making a system of parameters sparse, once it is found. */
const THINNING_BUDGET = 3e6;

/** How many basic invariants are tried in the place of a random combination. */
const SINGLE_TRIES = 12;

/** The ways to write `product` with `count` factors from `least` up, each in increasing order. */
function* factorizations(product: number, count: number, least: number = 1): Generator<number[]> {
  if (count === 1) return product >= least ? yield [product] : undefined;
  for (let d = least; d ** count <= product; d++) {
    if (product % d === 0) for (const rest of factorizations(product / d, count - 1, d)) yield [d, ...rest];
  }
}

const total = (degrees: readonly number[]): number => degrees.reduce((sum, d) => sum + d, 0);

/**
 * Looks for primary invariants of given degrees, as Colin's section 4.3 and Kemper (1999) propose: being a system of
 * parameters is an open condition, so random invariants are one if any are. A system that is returned is proven; a
 * refusal is only very likely right, and costs no more than higher degrees.
 */
export class PrimarySearch<C> {
  readonly #invariants: HomogeneousInvariants<C>;
  readonly #residues: ResidueField<C>;
  readonly #budget: Budget;
  readonly #control: Control | undefined;
  readonly #random: Random = seededRandom();
  /** Whether the least degrees of a list can start a system. */
  readonly #starts = new Map<string, boolean>();

  constructor(invariants: HomogeneousInvariants<C>, budget: Budget, control?: Control) {
    this.#invariants = invariants;
    this.#residues = residueField(invariants.group.field);
    this.#budget = budget;
    this.#control = control;
  }

  /** Primary invariants that need exactly `rank` secondary ones, of the least total degree. */
  withRank(rank: number): Distributed<C>[] | undefined {
    const { group, molien } = this.#invariants;
    const candidates = [...factorizations(rank * Number(group.order), group.dimension)];
    for (const degrees of candidates.sort((a, b) => total(a) - total(b))) {
      if (this.#budget.left < 0) break;
      if (!molien.secondaryCounts(degrees)) continue;
      if (rank > 1 && !degrees.every((_, k) => k === 0 || this.#canStart(degrees.slice(0, k)))) continue;
      const system = degrees.map((d) => this.#randomInvariant(d));
      const isSystem = (polynomials: Distributed<C>[], budget: Budget): boolean =>
        rank === 1 ? this.#hasJacobian(polynomials) : this.quotient(polynomials, budget) !== undefined;
      if (isSystem(system, this.#budget)) return this.#thinned(system, degrees, isSystem);
    }
    return undefined;
  }

  /** The quotient by the polynomials in the residue field, if they are a system of parameters. */
  quotient(polynomials: readonly Distributed<C>[], budget?: Budget): GradedQuotient<unknown> | undefined {
    const { ring } = this.#invariants;
    const widest = Math.max(...quotientDimensions(polynomials.map((p) => Math.max(1, ring.totalDegree(p)))));
    checkLimit('terms', widest ** 2, 'the size of the matrices that prove primary invariants', this.#control?.limits);
    const { field, reduce } = this.#residues;
    return GradedQuotient.of(field, ring.exponents, polynomials.map(reduce), budget, this.#control);
  }

  /** Fewer than n polynomials start a system if linear forms complete them to one. That quotient is far smaller. */
  #canStart(degrees: readonly number[]): boolean {
    const { ring, group } = this.#invariants;
    if (!this.#starts.has(`${degrees}`)) {
      const variables = ring.variables.names.map((_, v) => ring.variable(v));
      const forms = Array.from({ length: group.dimension - degrees.length }, () => this.#combination(variables));
      const system = [...degrees.map((d) => this.#randomInvariant(d)), ...forms];
      this.#starts.set(`${degrees}`, this.quotient(system, this.#budget) !== undefined);
    }
    return this.#starts.get(`${degrees}`)!;
  }

  /** Independent invariants whose degrees multiply to the order generate all invariants (Kemper 1996). */
  #hasJacobian(polynomials: readonly Distributed<C>[]): boolean {
    const { field: F, reduce } = this.#residues;
    const { names } = this.#invariants.ring.variables;
    const P = DistributedMultivariatePolynomial(F, names);
    const point = names.map(() => F.fromInteger(BigInt(this.#random.below(2 ** 24))));
    const gradient = (terms: readonly Term<unknown>[]): unknown[] =>
      names.map((_, v) => P.evaluate(P.derivative(terms, v), point));
    return !F.isZero(
      determinant(
        F,
        polynomials.map((p) => gradient(reduce(p))),
      ),
    );
  }

  #randomInvariant(degree: number): Distributed<C> {
    return this.#combination(this.#invariants.basis(degree));
  }

  #combination(polynomials: readonly Distributed<C>[], spread: number = 1000): Distributed<C> {
    const { ring } = this.#invariants;
    return ring.sum(
      polynomials.map((p) => ring.scale(ring.base.fromInteger(BigInt(1 + this.#random.below(spread))), p)),
    );
  }

  /** Puts in the place of each invariant a basic one, or else a short combination, wherever the system stays one. */
  #thinned(
    system: Distributed<C>[],
    degrees: readonly number[],
    isSystem: (polynomials: Distributed<C>[], budget: Budget) => boolean,
  ): Distributed<C>[] {
    const budget = { left: THINNING_BUDGET };
    const { ring } = this.#invariants;
    // The high degrees have the most terms to lose, so they go first.
    return degrees.reduceRight((current, degree, i) => {
      const basis = this.#invariants.basis(degree);
      const singles = basis.slice(0, SINGLE_TRIES);
      const pairs = singles.slice(1).map((p) => ring.add(basis[0], p));
      const short = [3, 4, 6, 12, basis.length].map((count) => this.#combination(basis.slice(0, count), 4));
      const thin = [...singles, ...pairs, ...short].find(
        (p) => budget.left > 0 && isSystem(current.with(i, p), budget),
      );
      return thin ? current.with(i, thin) : current;
    }, system);
  }
}
