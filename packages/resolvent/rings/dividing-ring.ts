import { has } from '../../../categories/category.ts';
import type { Control } from '../../../categories/foundation/control.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { IntegerNumberSystem } from '../../../categories/rings/integer-number-system.ts';
import { log2Magnitude } from '../../../domains/kernels/magnitude.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { cancelsUpTo } from '../../resultant/integer-division.ts';
import { mapProblem, type NormalProblem, type Solver } from '../normal-problem.ts';
import { resolventBits } from './bounds.ts';
import { asFractions, withoutDenominators } from './denominators.ts';
import { overIntegers } from './lifting.ts';

/**
 * Whether the ring can take the roots and use Newton's identities. Those divide by integers up to the arity and the
 * degree of the resolvent; without truncation they go further, and then only characteristic 0 is trusted.
 */
export function dividesEnough<C>({ ring, degree, blockOf }: NormalProblem<C>, truncated: boolean): boolean {
  return (truncated || ring.characteristic === 0n) && cancelsUpTo(ring, Math.max(degree, blockOf.length));
}

/** Extends a solver that divides by integers to every commutative ring, and spares it fractions. */
export function overAnyRing(solve: Solver, truncated: boolean = true): Solver {
  return function solveAnywhere<C>(problem: NormalProblem<C>, control?: Control): Dense<C> {
    const R = problem.ring;
    const fractions = asFractions(R);
    if (fractions) return withoutDenominators(problem, fractions, (cleared) => solveAnywhere(cleared, control));
    if (has(R, IntegerNumberSystem)) resolventBits(problem, (c) => log2Magnitude(R.toInteger(c)), control);
    if (dividesEnough(problem, truncated)) return solve(problem, control);
    return overIntegers(problem, (lifted) => {
      const Z = lifted.ring;
      if (Z.variables.names.length > 0) return solve(lifted, control);
      const integral = mapProblem(lifted, Integer, (c) => Z.retract(c)!);
      return solveAnywhere(integral, control).map((c) => Z.embed(c));
    });
  };
}
