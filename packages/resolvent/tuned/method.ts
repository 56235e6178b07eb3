import type { Control } from '../../../categories/foundation/control.ts';
import { InvalidError } from '../../../categories/foundation/errors.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { ResolventMethod, ResolventProblem } from '../problem.ts';
import { resolventWithParameters } from './parameters.ts';
import { planResolvent, type ResolventPlan } from './plan.ts';
import type { IntegerResolventProblem } from './problem.ts';
import { resolventModulo, runPlan, runPlanToText } from './run.ts';
import { scalarsOf, type Scalars } from './scalars.ts';

/** A resolvent method that can also spare a caller who only prints the cost of `bigint` coefficients. */
export interface TunedMethod extends ResolventMethod {
  /** Over Z or Q: the coefficients from the top, as text such as `-12` or `3/4`. Over other rings, nothing. */
  texts<C>(problem: ResolventProblem<C>, charpoly: boolean, control?: Control): string[] | undefined;
}

/**
 * Resolvents by word-size modular arithmetic, over Z, Q, prime fields and polynomial rings over those.
 * Other rings go to the generic method, which is asked for only then.
 */
export function TunedResolvent(generic: () => ResolventMethod): TunedMethod {
  return {
    resolvent: (problem, control) => tuned(problem, false, control) ?? generic().resolvent(problem, control),
    charpoly: (problem, control) => tuned(problem, true, control) ?? generic().charpoly(problem, control),
    texts(problem, charpoly, control) {
      const plan = planOf(problem, charpoly, control);
      return plan && runPlanToText(plan, control);
    },
  };
}

/** The problem with its denominators cleared, if its ring is Z or Q. */
export function integerProblemOf<C>(
  problem: ResolventProblem<C>,
  charpoly: boolean,
): IntegerResolventProblem | undefined {
  const scalars = scalarsOf(problem.ring);
  return scalars?.modulus === 0n ? overIntegers(problem, scalars, charpoly) : undefined;
}

function planOf<C>(problem: ResolventProblem<C>, charpoly: boolean, control?: Control): ResolventPlan | undefined {
  const cleared = integerProblemOf(problem, charpoly);
  return cleared && planResolvent(cleared, control);
}

function tuned<C>(given: ResolventProblem<C>, charpoly: boolean, control?: Control): Dense<C> | undefined {
  const R = given.ring;
  const problem = { ...given, polynomials: given.polynomials.map((f) => monic(given, f)) };
  const scalars = scalarsOf(R);
  if (!scalars) return resolventWithParameters(problem, charpoly, control);
  const cleared = overIntegers(problem, scalars, charpoly);
  if (scalars.modulus > 0n) return resolventModulo(cleared, scalars.modulus, control).map(R.fromInteger).reverse();
  return runPlan(planResolvent(cleared, control), control).map(scalars.fromRatio).reverse();
}

function monic<C>({ ring: R }: ResolventProblem<C>, f: Dense<C>): Dense<C> {
  if (f.length === 0 || R.isOne(f[f.length - 1])) return f;
  const inverse = R.recip(f[f.length - 1]);
  if (inverse === undefined) throw new InvalidError(`a leading coefficient is not a unit of ${R.name}`);
  return f.map((c) => R.mul(c, inverse));
}

function overIntegers<C>(
  problem: ResolventProblem<C>,
  { toIntegers }: Scalars<C>,
  charpoly: boolean,
): IntegerResolventProblem {
  const { numerators, denominator } = toIntegers(problem.invariant.map((term) => term.coefficient));
  return {
    polynomials: problem.polynomials.map((f) => toIntegers(f).numerators),
    invariant: problem.invariant.map(({ exponents }, t) => ({ coefficient: numerators[t], exponents })),
    denominator,
    charpoly,
  };
}
