import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import type { LinearGroup } from '../../../domains/groups/linear-group.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import type { PolynomialSystem, SymmetricSystem } from '../system.ts';
import { findSymmetries } from './detect.ts';
import { onOwnForms } from './overgroups.ts';
import { checkPreserved } from './preservation.ts';

/** A system in n unknowns with a given group, which is checked, or else with the symmetries that are found. */
export function symmetricSystem<C>(
  { ring, equations }: PolynomialSystem<C>,
  n: number,
  given?: LinearGroup<C>,
  control?: PolynomialControl,
): SymmetricSystem<C> {
  const bare = { ring, equations: equations.filter((p) => !ring.isZero(p)) };
  if (!given) return { ...bare, group: findSymmetries(bare, control, n), ignoresSymmetry: false };
  if (given.dimension !== n)
    throw new InvalidError(`the group acts on ${given.dimension} variables, and the system has ${n}`);
  const system = { ...bare, group: onOwnForms(given, control), ignoresSymmetry: given.order === 1n };
  checkPreserved(system, control);
  return system;
}
