import { checkpoint, type Control } from '../../categories/foundation/control.ts';
import { checkLimit } from '../../categories/foundation/limits.ts';
import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { LinearGroup } from '../../domains/matrix-groups/linear-group.ts';
import { binomial } from '../../domains/numbers/integer-arithmetic.ts';
import {
  type Distributed,
  DistributedMultivariatePolynomial,
  type DistributedRing,
} from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { monomialKey, orbitsUnder } from '../../domains/symmetric/monomial-orbits.ts';
import { indexedNames } from '../../domains/symmetric/orbit-sums.ts';
import { monomialsOfDegree } from '../../domains/symmetric/weighted-monomials.ts';
import type { MolienSeries } from './molien.ts';
import { primitiveTerms } from './residue-field.ts';
import { SparseEchelon } from './sparse-echelon.ts';

/** The invariants of a group, one degree at a time. */
export class HomogeneousInvariants<C> {
  readonly group: LinearGroup<C>;
  readonly molien: MolienSeries;
  readonly ring: DistributedRing<C>;
  readonly #control: Control | undefined;
  readonly #bases: Distributed<C>[][] = [];

  constructor(group: LinearGroup<C>, molien: MolienSeries, control?: Control) {
    this.group = group;
    this.molien = molien;
    this.ring = DistributedMultivariatePolynomial(group.field, indexedNames('x', group.dimension), 'degrevlex');
    this.#control = control;
  }

  /** The mean of the images of a monomial, scaled to have no content. It may be zero. */
  meanOf(a: Exponents): Distributed<C> {
    const { group, ring } = this;
    const K = group.field;
    if (!group.permutesVariables) return primitiveTerms(K, group.reynolds(ring, ring.monomial(K.one, a)));
    return ring.fromTerms(
      orbitsUnder(group.permutations)
        .members(a)
        .map((exponents) => ({ coefficient: K.one, exponents })),
    );
  }

  /** A basis of the invariants of one degree, those with fewest terms first. */
  basis(degree: number): readonly Distributed<C>[] {
    return (this.#bases[degree] ??= this.#findBasis(degree).sort((p, q) => p.length - q.length));
  }

  #findBasis(degree: number): Distributed<C>[] {
    const { field: K, dimension: n } = this.group;
    checkLimit(
      'terms',
      binomial(degree + n - 1, n - 1),
      `the number of monomials of degree ${degree}`,
      this.#control?.limits,
    );
    const dimension = Number(this.molien.coefficients(degree + 1)[degree]);
    const monomials = monomialsOfDegree(degree, Array<number>(n).fill(1));
    const columnOf = new Map(monomials.map((a, column) => [monomialKey(a), column]));
    const echelon = new SparseEchelon(K, monomials.length);
    const met = new Uint8Array(monomials.length);
    const basis: Distributed<C>[] = [];
    // A monomial that occurs in an earlier mean often has that same mean, so it waits for a second pass.
    for (const pass of [0, 1]) {
      for (let i = 0; i < monomials.length && basis.length < dimension; i++) {
        if (met[i] !== pass) continue;
        checkpoint(this.#control, `invariants of degree ${degree}`, basis.length, dimension);
        const mean = this.meanOf(monomials[i]);
        const columns = mean.map(({ exponents }) => columnOf.get(monomialKey(exponents))!);
        for (const column of columns) met[column] ||= 1;
        met[i] = 2;
        const row = echelon.combine([K.one], [{ columns, values: mean.map(({ coefficient }) => coefficient) }]);
        if (echelon.insert(row)) basis.push(mean);
      }
    }
    return basis;
  }
}
