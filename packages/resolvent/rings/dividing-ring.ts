import { has } from '../../../categories/category.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { GcdDomain } from '../../../categories/rings/gcd-domain.ts';
import { IntegerNumberSystem } from '../../../categories/rings/integer-number-system.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { TriangularQuotient } from '../../../domains/triangular/triangular-quotient.ts';
import type { Control } from '../../../foundation/control.ts';
import { cancelsUpTo } from '../../resultant/integer-division.ts';
import { mapProblem, type NormalProblem, type Solver } from '../normal-problem.ts';
import { resolventBits } from './bounds.ts';
import { asFractions, withoutDenominators } from './denominators.ts';
import { liftedRelations, overIntegers } from './lifting.ts';

/**
 * Whether the ring can take the roots and use Newton's identities, which divide by integers up to the arity and the
 * degree of the resolvent. A solver that divides `freely` needs gcds and characteristic 0.
 */
export function dividesEnough<C>({ ring, degree, blockOf }: NormalProblem<C>, freely: boolean): boolean {
  if (freely) return ring.characteristic === 0n && has(ring, GcdDomain);
  return cancelsUpTo(ring, Math.max(degree, blockOf.length));
}

/** Extends a solver that divides to every commutative ring, and spares it fractions. */
export function overAnyRing(solve: Solver, freely: boolean = false): Solver {
  return function solveAnywhere<C>(problem: NormalProblem<C>, control?: Control): Dense<C> {
    const R = problem.ring;
    const fractions = asFractions(R);
    if (fractions) return withoutDenominators(problem, fractions, (cleared) => solveAnywhere(cleared, control));
    if (has(R, IntegerNumberSystem)) resolventBits(problem, (c) => log2Magnitude(R.toInteger(c)), control);
    if (dividesEnough(problem, freely)) return solve(problem, control);
    return overIntegers(problem, (lifted) => {
      const Z = lifted.ring;
      if (Z.variables.names.length === 0) {
        const integral = mapProblem(lifted, Integer, (c) => Z.retract(c)!);
        return solveAnywhere(integral, control).map((c) => Z.embed(c));
      }
      // The relations of an extension keep the degrees low, and leave a free Z-module, where integers still cancel.
      const relations = freely ? [] : liftedRelations(R, Z);
      return solve(relations.length > 0 ? { ...lifted, ring: TriangularQuotient(Z, relations) } : lifted, control);
    });
  };
}
