import { denseProduct } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { subsetsOfSize } from '../../../foundation/combinatorics/subsets.ts';
import { topGroup } from '../../groups/transitive-group.ts';
import type { ResolventHunt } from './absolute/resolvent-hunt.ts';
import { linearTest } from './absolute/test-classes.ts';
import { Descent, groupsWithin } from './descent.ts';
import { irreducibleFactors } from './equation.ts';
import type { Inquiry } from './inquiry.ts';
import { bySetStructure, setStructure } from './specialisation/set-structure.ts';

/** The products of some of the factors that have this degree. */
function* divisorsOfDegree<C>(inquiry: Inquiry<C>, factors: readonly Dense<C>[], degree: number): Generator<Dense<C>> {
  for (let count = 1; count <= factors.length; count++) {
    for (const subset of subsetsOfSize(factors.length, count)) {
      const chosen = subset.map((i) => factors[i]);
      if (chosen.reduce((sum, h) => sum + h.length - 1, 0) !== degree) continue;
      yield chosen.reduce((a, b) => denseProduct(inquiry.equation.field, a, b));
    }
  }
}

/**
 * Colin's diagonal step from S_n, by the resolvent on pairs of roots. It tries the wreath products whose own resolvents
 * would be larger, the smallest group first. A descent goes on from the one that it finds.
 */
export function diagonalStep<C>(inquiry: Inquiry<C>, hunt: ResolventHunt<C>): Descent<C> | undefined {
  const { equation } = inquiry;
  const top = topGroup(equation.degree);
  const test = linearTest(equation.degree, [2]);
  const targets = top.maximalSubgroups.toReversed().flatMap(({ standard: G, index }) => {
    const structure = index > test.degree ? setStructure(G.group, 2) : undefined;
    return structure ? [{ G, structure, within: groupsWithin([G]) }] : [];
  });
  const isWanted = ({ within }: (typeof targets)[0]): boolean =>
    inquiry.isOpen && inquiry.candidates.some((G) => within.has(G));
  if (!targets.some(isWanted)) return undefined;

  const { resolvent } = hunt.factor(test);
  const [transformation] = inquiry.separation.transformations;
  let factors: Dense<C>[] | undefined;
  for (const target of targets) {
    if (!isWanted(target)) continue;
    const { G, structure, within } = target;
    const factorDegree = structure.sets.length;
    const step = { by: 'diagonal', group: top.label, subgroup: G.label, degree: test.degree, factorDegree };
    factors ??= irreducibleFactors(equation.field, resolvent);
    for (const factor of divisorsOfDegree(inquiry, factors, factorDegree)) {
      const oracle = bySetStructure(equation, structure, { resolvent, factor, transformation });
      if (!oracle) continue;
      const reason = `In ${G.label}: a factor of degree ${factorDegree} of that resolvent specializes its invariants.`;
      inquiry.learn({ ...step, outcome: 'confirmed', reason }, (candidate) => within.has(candidate));
      return new Descent(inquiry, G, oracle);
    }
    const reason = `Not in ${G.label}: no factor of that resolvent has its orbit of ${factorDegree} pairs as roots.`;
    inquiry.learn({ ...step, outcome: 'excluded', reason }, (candidate) => !within.has(candidate));
  }
  return undefined;
}
