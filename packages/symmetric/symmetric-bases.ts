import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import { type PolynomialControl, workingRing } from '../../categories/polynomials/representation.ts';
import { evaluateTerms, totalDegree } from '../../categories/polynomials/terms.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import {
  type Distributed,
  DistributedMultivariatePolynomial,
  type DistributedRing,
} from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import type { OrbitSums } from '../../domains/symmetric/orbit-sums.ts';
import type { SymmetricRing } from '../../domains/symmetric/symmetric-polynomials.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { groupedBy } from '../../foundation/grouping.ts';
import { listKey } from '../../foundation/list-key.ts';
import { indexedNames } from '../../foundation/names.ts';
import { cancelsUpTo } from '../resultant/integer-division.ts';
import { fromRootPowerSums, rootPowerSums } from '../resultant/newton-identities.ts';
import { elementaryTerms } from './elementary.ts';
import { byLeadingTerms } from './leading-terms.ts';
import { ElementaryProducts } from './pieri.ts';
import { monomialSumsFrom } from './power-sums.ts';

/** The signs (-1)^k that turn elementary symmetric values into coefficients, from the top, and back. */
const alternate = <T>(R: CommutativeRing<T>, values: readonly T[]): T[] =>
  values.map((value, k) => (k % 2 === 0 ? value : R.neg(value)));

/** The monic polynomial whose roots have these values of e1, …, en. */
export const monicFromElementary = <T>(R: CommutativeRing<T>, values: readonly T[]): T[] =>
  alternate(R, [R.one, ...values]).reverse();

/**
 * The changes of basis of a ring of symmetric polynomials: between its monomial sums, the elementary symmetric
 * polynomials e1, e2, … and the power sums p1, p2, …. Further sets of variables take the next letters: f, g, h and
 * q, r, s. Whatever leads to power sums divides by integers up to the size of a set; the rest works over any ring.
 */
export class SymmetricBases<C> {
  readonly ring: SymmetricRing<C>;
  readonly elementaryRing: DistributedRing<C>;
  readonly powerSumRing: DistributedRing<C>;
  readonly #control: PolynomialControl | undefined;

  constructor(S: SymmetricRing<C>, control?: PolynomialControl) {
    const names = (letters: string): string[] =>
      S.sizes.flatMap((size, set) => indexedNames(letters[set % 4].repeat(1 + Math.floor(set / 4)), size));
    this.ring = S;
    this.elementaryRing = DistributedMultivariatePolynomial(S.base, names('efgh'));
    this.powerSumRing = DistributedMultivariatePolynomial(S.base, names('pqrs'));
    this.#control = control;
  }

  /** The polynomial in e1, e2, … that equals `a`. With a representation, `a` is expanded and reduced in that. */
  toElementary(a: OrbitSums<C>): Distributed<C> {
    const [S, control] = [this.ring, this.#control];
    if (!control?.representation) return this.#inEachSet(a, (sums) => elementaryTerms(S.base, sums, control));
    const { ring, into } = workingRing(S.polynomials, control);
    return this.elementaryRing.fromTerms(byLeadingTerms(S, ring, into(S.expand(a, control.limits)), control));
  }

  /** The monomial sums of a polynomial in e1, e2, …. */
  fromElementary(p: Distributed<C>): OrbitSums<C> {
    return this.#inEachSet(p, (terms) => {
      const largest = terms.reduce((most, term) => Math.max(most, totalDegree(term.exponents)), 0);
      return new ElementaryProducts(this.ring.base, terms[0].exponents.length, largest).expand(terms);
    });
  }

  /** The polynomial in p1, p2, … that equals `a`. */
  toPowerSums(a: OrbitSums<C>): Distributed<C> {
    return this.elementaryToPowerSums(this.toElementary(a));
  }

  /** The monomial sums of a polynomial in p1, p2, …. */
  fromPowerSums(p: Distributed<C>): OrbitSums<C> {
    const S = this.ring;
    const sums = S.sizes.flatMap((size, set) => Array.from({ length: size }, (_, k) => S.powerSum(k + 1, set)));
    return evaluateTerms(S, p, S.embed, sums);
  }

  /** A polynomial in e1, e2, … as one in p1, p2, …, by Newton's identities. */
  elementaryToPowerSums(p: Distributed<C>): Distributed<C> {
    const { ring: P, into, back } = workingRing(this.powerSumRing, this.#control);
    const used = (v: number): boolean => p.some(({ exponents }) => exponents[v] > 0);
    // Newton's identities stop at the last polynomial that occurs: the later ones are large, and divide by more.
    const values = this.#bySet([...P.variables.names.keys()]).flatMap((set) => {
      const needed = this.#elementaryValues(P, set.slice(0, set.findLastIndex(used) + 1).map(P.variable));
      return set.map((_, k) => needed[k] ?? P.zero);
    });
    return back(P.substitute(into(p), values));
  }

  /** A polynomial in p1, p2, … as one in e1, e2, …. */
  powerSumsToElementary(p: Distributed<C>): Distributed<C> {
    return this.toElementary(this.fromPowerSums(p));
  }

  /** The value of `a` where e1, e2, … have these values. In characteristic 0 no generic expression is computed. */
  specialiseByElementary(a: OrbitSums<C>, values: readonly C[]): C {
    const R = this.ring.base;
    const sets = this.#bySet(values);
    if (!cancelsUpTo(R, Math.max(...this.ring.sizes)))
      return this.elementaryRing.evaluate(this.toElementary(a), values);
    const degree = a.reduce((most, term) => Math.max(most, totalDegree(term.exponents)), 0);
    const valuers = sets.map((set) => {
      const sums = rootPowerSums(R, monicFromElementary(R, set), degree);
      return monomialSumsFrom(R, (k) => sums[k]);
    });
    return R.dot(
      a.map(({ coefficient }) => coefficient),
      a.map(({ exponents }) => R.product(this.#bySet(exponents).map((partition, set) => valuers[set](partition)))),
    );
  }

  /** The value of `a` where p1, p2, … have these values. */
  specialiseByPowerSums(a: OrbitSums<C>, values: readonly C[]): C {
    const elementary = this.#bySet(values).flatMap((sums) => this.#elementaryValues(this.ring.base, sums));
    return this.specialiseByElementary(a, elementary);
  }

  #elementaryValues<T>(R: CommutativeRing<T>, sums: readonly T[]): T[] {
    return alternate(R, fromRootPowerSums(R, [R.fromInteger(BigInt(sums.length)), ...sums]).toReversed()).slice(1);
  }

  #bySet<T>(values: readonly T[]): T[][] {
    const { sizes, group } = this.ring;
    if (values.length !== group.degree) {
      throw new InvalidError(`${this.ring.name} needs ${group.degree} values, not ${values.length}`);
    }
    const rest = [...values];
    return sizes.map((size) => rest.splice(0, size));
  }

  /** Applies a linear change of basis to one set after another. */
  #inEachSet(terms: readonly Term<C>[], change: (terms: readonly Term<C>[]) => readonly Term<C>[]): Distributed<C> {
    let start = 0;
    for (const size of this.ring.sizes) {
      const groups = groupedBy(terms, ({ exponents }) => listKey(exponents.toSpliced(start, size)));
      const changed = [...groups.values()].flatMap((group) => {
        const own = group.map((term) => ({ ...term, exponents: term.exponents.slice(start, start + size) }));
        const among = (exponents: Exponents): Exponents => group[0].exponents.toSpliced(start, size, ...exponents);
        return change(own).map((term) => ({ ...term, exponents: among(term.exponents) }));
      });
      terms = this.elementaryRing.fromTerms(changed);
      start += size;
    }
    return terms;
  }
}
