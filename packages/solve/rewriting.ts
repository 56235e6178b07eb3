import type { Control } from '../../categories/foundation/control.ts';
import { inFundamentalInvariants } from './routes/hironaka.ts';
import { equationOrbits, lowInvariantEquations, productTerms } from './symmetry/invariant-equations.ts';
import { onOwnForms, reflectionOvergroup } from './symmetry/overgroups.ts';
import type { InvariantSystem, Polynomial, SymmetricSystem } from './system.ts';

/** Past these, a rewritten system is too long to read: the index in a reflection group, and the size of an equation. */
const READABLE = { index: 48n, terms: 20_000n, degree: 24 };

function isReadable(system: SymmetricSystem, control?: Control): boolean {
  const { ring, group } = system;
  const index = (reflectionOvergroup(group, control) ?? group).order / group.order;
  const isShort = (orbit: Polynomial[]): boolean =>
    lowInvariantEquations(system, orbit, control) !== undefined ||
    (productTerms(system, orbit) <= READABLE.terms && orbit.length * ring.totalDegree(orbit[0]) <= READABLE.degree);
  return index <= READABLE.index && equationOrbits(system, control).every(isShort);
}

/** The system in invariants of its group, or of the largest stabilizer of variables that keeps the result readable. */
export function rewriteInInvariants(system: SymmetricSystem, control?: Control): InvariantSystem {
  let { group } = system;
  for (let v = 0; !isReadable({ ...system, group }, control); v++) {
    group = onOwnForms(group.subgroup(group.permutations.stabilizer(v)), control);
  }
  return inFundamentalInvariants({ ...system, group }, control);
}
