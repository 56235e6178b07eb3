import type { Control } from '../../../categories/foundation/control.ts';
import { equationOrbits, lowInvariantEquations } from '../symmetry/invariant-equations.ts';
import { reflectionOvergroup } from '../symmetry/overgroups.ts';
import type { SolutionOrbits, SymmetricSystem } from '../system.ts';
import { directRoute } from './direct.ts';
import { hironakaRoute } from './hironaka.ts';

/** Up to this Bézout number the direct route is cheap anyway. */
const FEW_SOLUTIONS = 64;
/** The syzygies grow as the square of the index in a reflection group. */
const SMALL_INDEX = 8n;

/**
 * Invariants divide the number of zeros by the order of the group. That pays when the zeros are many, few secondary
 * invariants are needed, and the equations become invariant without a great rise in degree.
 */
function invariantsPay(system: SymmetricSystem, control?: Control): boolean {
  const { ring, equations, group } = system;
  const degrees = equations.map(ring.totalDegree).sort((a, b) => a - b);
  if (degrees.slice(0, group.dimension).reduce((a, b) => a * b, 1) <= FEW_SOLUTIONS) return false;
  const L = reflectionOvergroup(group, control);
  if (L === undefined || L.order / group.order > SMALL_INDEX || L.order / group.order >= group.order) return false;
  return equationOrbits(system, control).every((orbit) => lowInvariantEquations(system, orbit, control) !== undefined);
}

/** The Hironaka route where it pays, and else the direct one. */
export function autoRoute(system: SymmetricSystem, control?: Control): SolutionOrbits {
  return (invariantsPay(system, control) ? hironakaRoute : directRoute)(system, control);
}
