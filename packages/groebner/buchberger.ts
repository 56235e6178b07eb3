import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import { type BasisMember, CriticalPairs } from './critical-pairs.ts';
import { type Divisor, MultivariateDivision } from './division.ts';

/** The reduced Gröbner basis by Buchberger's algorithm, in a ring's own operations. It takes the same pairs as F4. */
export function buchberger<P, C>(
  R: PolynomialCategory<P, C>,
  generators: readonly P[],
  control?: PolynomialControl,
): P[] {
  const division = new MultivariateDivision(R, control);
  const { table } = division;
  const { ring, into, back } = division.working;
  const pairs = new CriticalPairs<Divisor & BasisMember>(table);
  const inputs = generators.filter((p) => !R.isZero(p)).map(into);
  for (const round of pairs.rounds(inputs, ring.totalDegree, control)) {
    const sPolynomials = round.pairs
      .toSorted((a, b) => table.compare(a.lcm, b.lcm))
      .map(({ members: [g, h], lcm }) => ring.sub(division.multiple(g, lcm), division.multiple(h, lcm)));
    for (const p of [...round.inputs, ...sPolynomials]) {
      const remainder = division.remainder(p, pairs.basis);
      if (!ring.isZero(remainder)) pairs.add({ ...division.divisor(remainder), sugar: round.sugar });
    }
  }
  // A tail can be reduced only by members with smaller leading monomials.
  const reduced: Divisor[] = [];
  for (const { polynomial, lead } of pairs.basis.toSorted((g, h) => table.compare(g.lead, h.lead))) {
    reduced.push({ polynomial: division.remainder(polynomial, reduced), lead });
  }
  return reduced.map(({ polynomial }) => back(polynomial));
}
