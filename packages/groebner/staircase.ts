import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';

function leadingMonomials<P, C>(R: PolynomialCategory<P, C>, basis: readonly P[]): Exponents[] {
  return basis.flatMap((g) => (R.isZero(g) ? [] : [R.leadingTerm(g)!.exponents]));
}

/** The least number of variables that meet every support, or `bound` if that is smaller. */
function leastCover(supports: readonly (readonly number[])[], bound: number): number {
  if (supports.length === 0) return 0;
  let [best, left] = [bound, supports];
  for (const v of supports.reduce((a, b) => (b.length < a.length ? b : a))) {
    if (best <= 1) break;
    const missed = left.filter((support) => !support.includes(v));
    best = 1 + leastCover(missed, best - 1);
    left = left.map((support) => support.filter((w) => w !== v));
  }
  return best;
}

/** The dimension of the set of zeros of a Gröbner basis, over an algebraic closure: -1 when it is empty. */
export function idealDimension<P, C>(R: PolynomialCategory<P, C>, basis: readonly P[]): number {
  const n = R.variables.names.length;
  const supports = leadingMonomials(R, basis).map((lead) => lead.flatMap((e, v) => (e > 0 ? [v] : [])));
  return n - leastCover(supports, n + 1);
}

/** The monomials that no leading monomial divides, ascending: a basis of the quotient, which must be finite. */
export function standardMonomials<P, C>(
  R: PolynomialCategory<P, C>,
  basis: readonly P[],
  control?: Control,
): Exponents[] {
  const dimension = idealDimension(R, basis);
  if (dimension > 0)
    throw new InvalidError(`the ideal has dimension ${dimension}, so its quotient has no finite basis`);
  const leads = leadingMonomials(R, basis);
  const found = dimension < 0 ? [] : [R.exponents.zero];
  for (const monomial of found) {
    checkLimit('terms', found.length, 'the number of standard monomials', control?.limits);
    // Raising only the last variable that occurs, or a later one, reaches each monomial once.
    const last = monomial.findLastIndex((e) => e > 0);
    for (let v = Math.max(0, last); v < monomial.length; v++) {
      const next = monomial.with(v, monomial[v] + 1);
      if (!leads.some((lead) => lead.every((e, w) => e <= next[w]))) found.push(next);
    }
  }
  return found.sort(R.exponents.compare);
}
