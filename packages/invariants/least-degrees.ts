import type { Term } from '../../categories/polynomials/monomials.ts';
import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import type { Distributed } from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { checkpoint } from '../../foundation/control.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';
import type { GradedQuotient } from './graded-quotient.ts';
import { HomogeneousInvariants } from './homogeneous-invariants.ts';
import { molienSeries } from './molien.ts';
import { PrimarySearch } from './primary-search.ts';
import { residueField } from './residue-field.ts';

/** Primary and secondary invariants, as lists of terms. */
export interface FundamentalInvariants<C> {
  readonly primary: readonly (readonly Term<C>[])[];
  readonly secondary: readonly (readonly Term<C>[])[];
}

/** Secondary invariants are a basis of the invariants in the quotient, which the means of its basic monomials span. */
function secondaryInvariants<C>(
  invariants: HomogeneousInvariants<C>,
  quotient: GradedQuotient<unknown>,
  counts: readonly bigint[],
  control?: PolynomialControl,
): Distributed<C>[] {
  const { reduce } = residueField(invariants.group.field);
  return counts.flatMap((count, degree) => {
    const isNew = quotient.independenceTest(degree);
    const found: Distributed<C>[] = [];
    for (const monomial of quotient.basis(degree)) {
      if (found.length === Number(count)) break;
      checkpoint(control, 'secondary invariants', degree, counts.length);
      const mean = invariants.meanOf(monomial);
      if (isNew(reduce(mean))) found.push(mean);
    }
    if (found.length === Number(count)) return found;
    throw new UnsupportedError('the matrices do not reduce modulo the working prime; conjugate them to integral ones');
  });
}

/**
 * Fundamental invariants with as few secondary ones as a search finds, if that is at most `mostSecondary` and takes
 * at most `work` multiplications.
 */
export function leastDegreeInvariants<C>(
  group: LinearGroup<C>,
  mostSecondary: number,
  work: number,
  control?: PolynomialControl,
): FundamentalInvariants<C> | undefined {
  const invariants = new HomogeneousInvariants(group, molienSeries(group, control), control);
  const { molien, ring } = invariants;
  const budget = { left: work };
  const search = new PrimarySearch(invariants, budget, control);
  // The numerator of the series divides that over any primary invariants, and both are positive at 1.
  const step = Number(molien.numerator.reduce((sum, c) => sum + c));
  for (let rank = step; rank <= mostSecondary && budget.left > 0; rank += step) {
    checkLimit('secondaryInvariants', rank, 'the number of secondary invariants', control?.limits);
    const primary = search.withRank(rank);
    if (!primary) continue;
    if (rank === 1) return { primary, secondary: [ring.one] };
    const counts = molien.secondaryCounts(primary.map((p) => ring.totalDegree(p)))!;
    return { primary, secondary: secondaryInvariants(invariants, search.quotient(primary)!, counts, control) };
  }
  return undefined;
}
