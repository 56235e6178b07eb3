import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Fixed } from '../../../domains/complex/fixed-point.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { binomial } from '../../../domains/numbers/integer-arithmetic.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { type PermutedFamily, type Program, setFamily, sumFamily } from '../../groups/layers/families.ts';
import { planResolvent } from '../../resolvent/tuned/plan.ts';
import { integralResolvent } from '../../resolvent/tuned/run.ts';
import { integerPolynomial, logSeparation } from '../numerical/integer-polynomial.ts';
import type { NumberedRoots } from '../numerical/numbered-roots.ts';
import type { DescentState } from './state.ts';

/** The polynomial whose roots are the values of a family, at images of the roots where those are distinct. */
export interface FamilyResolvent {
  readonly family: PermutedFamily;
  readonly roots: NumberedRoots;
  readonly polynomial: Dense<bigint>;
}

/** The program for some members of a family, by default all. */
export function members(family: PermutedFamily, chosen: readonly number[] = identity(family.size)): Program {
  return (R, at) => chosen.map((i) => family.value(R, at, i));
}

/** Whether the values of a family, to `bits` places, are seen to be distinct. */
export const isSeparated = (state: DescentState, family: PermutedFamily, roots: NumberedRoots, bits: number): boolean =>
  logSeparation(state.evaluate(members(family), roots, bits), bits) > -Infinity;

function multipliedOut(state: DescentState, family: PermutedFamily, roots: NumberedRoots): bigint[] {
  const conjugation = family.permute(state.tower.extend(roots.conjugation));
  const at = (bits: number): Fixed[] => state.evaluate(members(family), roots, bits);
  return integerPolynomial({ conjugation, at }, state.context.control);
}

/** The resolvent of a family that the present group permutes. */
export function familyResolvent(state: DescentState, family: PermutedFamily): FamilyResolvent {
  checkLimit('factorDegree', family.size, 'the degree of a resolvent to be factored', state.context.control?.limits);
  const roots = state.untilSeparated((images, bits) => (isSeparated(state, family, images, bits) ? images : undefined));
  return { family, roots, polynomial: multipliedOut(state, family, roots) };
}

/** The resolvent of some sets of one size: of their sums if those are distinct, since that is the smallest. */
export function resolventOfSets(state: DescentState, sets: readonly (readonly number[])[]): FamilyResolvent {
  const { control } = state.context;
  checkLimit('factorDegree', sets.length, 'the degree of a resolvent to be factored', control?.limits);
  const [sums, products] = [sumFamily(sets), setFamily(sets)];
  const { family, roots } = state.untilSeparated((images, bits) => {
    const separated = [sums, products].find((own) => isSeparated(state, own, images, bits));
    return separated && { family: separated, roots: images };
  });
  const [points, k] = [[...new Set(sets.flat())], sets[0].length];
  if (k === 1 || binomial(points.length, k) > sets.length)
    return { family, roots, polynomial: multipliedOut(state, family, roots) };

  // All the sets of k points have an absolute resolvent, which exact arithmetic gives ten times as fast.
  const singles = (family === sums ? sumFamily : setFamily)(points.map((point) => [point]));
  const monomials =
    family === sums ? identity(k).map((i) => identity(k).map((j) => Number(i === j))) : [identity(k).map(() => 1)];
  const invariant = monomials.map((exponents) => ({ coefficient: 1n, exponents }));
  const plan = planResolvent({ polynomials: [multipliedOut(state, singles, roots)], invariant }, control);
  return { family, roots, polynomial: integralResolvent(plan, control).reverse() };
}
