import type { Control } from '../../../categories/foundation/control.ts';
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
 * invariants are needed, and the equations are invariant up to sign, so that their degrees at most double.
 */
function invariantsPay({ ring, equations, group }: SymmetricSystem, control?: Control): boolean {
  const degrees = equations.map(ring.totalDegree).sort((a, b) => a - b);
  if (group.order === 1n || degrees.slice(0, group.dimension).reduce((a, b) => a * b, 1) <= FEW_SOLUTIONS) return false;
  const keptUpToSign = equations.every((p) =>
    group.generators.every((g) => [p, ring.neg(p)].some((q) => ring.equals(group.act(ring, g, p), q))),
  );
  const L = keptUpToSign ? reflectionOvergroup(group, control) : undefined;
  return L !== undefined && L.order / group.order <= SMALL_INDEX && L.order / group.order < group.order;
}

/** The Hironaka route where it pays, and else the direct one. */
export function autoRoute(system: SymmetricSystem, control?: Control): SolutionOrbits {
  return (invariantsPay(system, control) ? hironakaRoute : directRoute)(system, control);
}
