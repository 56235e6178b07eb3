import type { Exponents } from '../../categories/polynomials/monomials.ts';
import { type PolynomialControl, workingRing, type WorkingRing } from '../../categories/polynomials/representation.ts';
import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import { binomial } from '../../domains/numbers/integer-arithmetic.ts';
import {
  type Distributed,
  DistributedMultivariatePolynomial,
  type DistributedRing,
} from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { orbitsUnder } from '../../domains/symmetric/monomial-orbits.ts';
import { monomialsOfDegree } from '../../domains/symmetric/weighted-monomials.ts';
import { checkpoint } from '../../foundation/control.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { listKey } from '../../foundation/list-key.ts';
import { indexedNames } from '../../foundation/names.ts';
import { Echelon } from '../linear/echelon.ts';
import { FractionFreeElimination } from '../linear/elimination.ts';
import type { MolienSeries } from './molien.ts';
import { primitiveTerms } from './residue-field.ts';

/** The invariants of a group, one degree at a time. */
export class HomogeneousInvariants<C> {
  readonly group: LinearGroup<C>;
  readonly molien: MolienSeries;
  readonly ring: DistributedRing<C>;
  /** Where means and products are computed. */
  readonly working: WorkingRing<Distributed<C>, C>;
  readonly #control: PolynomialControl | undefined;
  readonly #bases: Distributed<C>[][] = [];

  constructor(group: LinearGroup<C>, molien: MolienSeries, control?: PolynomialControl) {
    this.group = group;
    this.molien = molien;
    this.ring = DistributedMultivariatePolynomial(group.field, indexedNames('x', group.dimension), 'degrevlex');
    this.working = workingRing(this.ring, control);
    this.#control = control;
  }

  /** The mean of the images of a monomial, scaled to have no content. It may be zero. */
  meanOf(a: Exponents): Distributed<C> {
    const { group, ring, working } = this;
    const K = group.field;
    if (group.permutesVariables && working.ring === ring) {
      const orbit = orbitsUnder(group.permutations).members(a);
      return ring.fromTerms(orbit.map((exponents) => ({ coefficient: K.one, exponents })));
    }
    return primitiveTerms(K, working.back(group.reynolds(working.ring, working.ring.monomial(K.one, a))));
  }

  /** A basis of the invariants of one degree, those with fewest terms first. */
  basis(degree: number): readonly Distributed<C>[] {
    return (this.#bases[degree] ??= this.#findBasis(degree).sort((p, q) => p.length - q.length));
  }

  #findBasis(degree: number): Distributed<C>[] {
    const { field: K, dimension: n } = this.group;
    const count = binomial(degree + n - 1, n - 1);
    checkLimit('terms', count, `the number of monomials of degree ${degree}`, this.#control?.limits);
    const dimension = Number(this.molien.coefficients(degree + 1)[degree]);
    if (dimension === 0) return [];
    const monomials = monomialsOfDegree(degree, Array<number>(n).fill(1));
    const columnOf = new Map(monomials.map((a, column) => [listKey(a), column]));
    const echelon = new Echelon(new FractionFreeElimination(K), monomials.length);
    const basis: Distributed<C>[] = [];
    for (const p of this.#spanning(monomials, degree)) {
      checkpoint(this.#control, `invariants of degree ${degree}`, basis.length, dimension);
      const columns = p.map(({ exponents }) => columnOf.get(listKey(exponents))!);
      const isNew = echelon.insertSparse({ columns, coefficients: p.map(({ coefficient }) => coefficient) });
      if (isNew) basis.push(p);
      if (basis.length === dimension) break;
    }
    return basis;
  }

  /** Invariants that span a degree, the cheap ones first. */
  *#spanning(monomials: readonly Exponents[], degree: number): Generator<Distributed<C>> {
    const { group } = this;
    const { ring, into, back } = this.working;
    if (group.forms.every((form) => form.filter((c) => !group.field.isZero(c)).length === 1)) {
      // The group takes monomials to monomials, and those of one orbit have one mean.
      const left = new Map(monomials.map((a) => [listKey(a), a]));
      for (const a of left.values()) {
        const mean = this.meanOf(a);
        for (const { exponents } of mean) left.delete(listKey(exponents));
        yield mean;
      }
      return;
    }
    for (let d = 1; 2 * d <= degree; d++) {
      for (const p of this.basis(d)) for (const q of this.basis(degree - d)) yield back(ring.mul(into(p), into(q)));
    }
    // A monomial in few variables has few images.
    const spread = (a: Exponents): number => a.filter((e) => e > 0).length;
    for (const a of monomials.toSorted((a, b) => spread(a) - spread(b))) yield this.meanOf(a);
  }
}
