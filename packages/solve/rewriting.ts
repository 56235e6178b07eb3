import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import { inFundamentalInvariants } from './routes/hironaka.ts';
import { equationOrbits, lowInvariantEquations, productTerms } from './symmetry/invariant-equations.ts';
import { cheapIndex, onOwnForms, permutingSubgroup } from './symmetry/overgroups.ts';
import type { InvariantSystem, Polynomial, SymmetricSystem } from './system.ts';

/** Past these, a rewritten system is too long to read: the index in a reflection group, secondary invariants with their syzygies, and the size of an equation. */
const READABLE = { index: 120, secondary: 7, terms: 20_000n, degree: 24 };

function isReadable(system: SymmetricSystem, control?: PolynomialControl): boolean {
  const { ring, group } = system;
  const isShort = (orbit: Polynomial[]): boolean =>
    lowInvariantEquations(system, orbit, control) !== undefined ||
    (productTerms(system, orbit) <= READABLE.terms && orbit.length * ring.totalDegree(orbit[0]) <= READABLE.degree);
  return cheapIndex(group, control) <= READABLE.index && equationOrbits(system, control).every(isShort);
}

/** The system in invariants of its group. If that is unreadable, of its permutations that fix the first few variables. */
export function rewriteInInvariants(system: SymmetricSystem, control?: PolynomialControl): InvariantSystem {
  let group = isReadable(system, control) ? system.group : permutingSubgroup(system.group, control);
  for (let v = 0; !isReadable({ ...system, group }, control); v++) {
    group = onOwnForms(group.subgroup(group.permutations.stabilizer(v)), control);
  }
  return inFundamentalInvariants({ ...system, group }, control, READABLE.secondary);
}
