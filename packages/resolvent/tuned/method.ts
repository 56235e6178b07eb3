import type { Control } from '../../../categories/foundation/control.ts';
import { InvalidError } from '../../../categories/foundation/errors.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { ResolventMethod, ResolventProblem } from '../problem.ts';
import { resolventWithParameters } from './parameters.ts';
import { planResolvent } from './plan.ts';
import { INTEGERS, prepare } from './prepare.ts';
import type { IntegerResolventProblem } from './problem.ts';
import { rationalResolvent, resolventModulo, resolventTexts } from './run.ts';
import { scalarsOf, type Scalars } from './scalars.ts';

/** The kernel keeps tables of the square of a polynomial's degree. */
const MOST_DEGREE = 5000;

/**
 * Resolvents by word-size modular arithmetic, over Z, Q, prime fields and polynomial rings over those.
 * What it cannot serve goes to the generic method, which is asked for only then.
 */
export function TunedResolvent(generic: () => ResolventMethod): Required<ResolventMethod> {
  return {
    resolvent: (problem, control) => tuned(problem, false, control) ?? generic().resolvent(problem, control),
    charpoly: (problem, control) => tuned(problem, true, control) ?? generic().charpoly(problem, control),
    texts(problem, charpoly, control) {
      const scalars = scalarsOf(problem.ring);
      if (scalars?.modulus !== 0n || !fitsKernel(problem)) return undefined;
      return resolventTexts(planResolvent(overIntegers(problem, scalars, charpoly), control), control);
    },
  };
}

function fitsKernel<C>({ ring, polynomials }: ResolventProblem<C>): boolean {
  if (polynomials.some((f) => f.length > 0 && ring.recip(f[f.length - 1]) === undefined)) {
    throw new InvalidError(`a leading coefficient is no unit of ${ring.name}`);
  }
  return polynomials.every((f) => f.length <= MOST_DEGREE + 1);
}

function tuned<C>(problem: ResolventProblem<C>, charpoly: boolean, control?: Control): Dense<C> | undefined {
  if (!fitsKernel(problem)) return undefined;
  const scalars = scalarsOf(problem.ring);
  if (!scalars) return resolventWithParameters(problem, charpoly, control);
  const cleared = overIntegers(problem, scalars, charpoly);
  if (scalars.modulus === 0n)
    return rationalResolvent(planResolvent(cleared, control), control).map(scalars.fromRatio).reverse();
  return resolventModulo(prepare(cleared, INTEGERS, control), scalars.modulus, control)
    .map(problem.ring.fromInteger)
    .reverse();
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
