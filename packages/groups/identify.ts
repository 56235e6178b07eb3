import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { compose, cycleType, identity, invert, type Permutation } from '../../domains/groups/permutation.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { seededRandom } from '../../foundation/random.ts';
import { cycleTypeBit } from './cycle-types.ts';
import type { MaximalSubgroup } from './maximal-subgroup.ts';
import { topGroup, type TransitiveGroup } from './transitive-group.ts';

/** A transitive group's place in the classification. */
export interface Identification {
  readonly standard: TransitiveGroup;
  /** Conjugates the standard form onto the given group. */
  readonly conjugator: Permutation;
}

/** The cycle types of so many random elements exclude most subgroups before any search. */
const SAMPLED_ELEMENTS = 40;

/** Finds nTk by the descent that finds Galois groups: down maximal subgroups that hold a conjugate of the group. */
export function identifyGroup(U: PermutationGroup): Identification {
  if (!U.isTransitive()) throw new InvalidError(`${U} is not transitive on ${U.degree} points, so it has no label`);
  let standard = topGroup(U.degree);
  let conjugator = identity(U.degree);
  const random = seededRandom();
  let seen = 0n;
  for (let i = 0; i < SAMPLED_ELEMENTS; i++) seen |= cycleTypeBit(cycleType(U.random(random)));
  while (standard.order > U.order) {
    const inside = U.conjugate(invert(conjugator));
    for (const subgroup of standard.maximalSubgroups) {
      if (subgroup.standard.order % U.order !== 0n || seen & ~subgroup.standard.cycleTypeSet) continue;
      const sigma = containingCoset(subgroup, inside);
      if (!sigma) continue;
      conjugator = compose(conjugator, compose(sigma, subgroup.embedding));
      standard = subgroup.standard;
      break;
    }
  }
  return { standard, conjugator };
}

/** A σ in the parent group such that σHσ⁻¹ holds its subgroup `U`, if there is one. */
function containingCoset(H: MaximalSubgroup, U: PermutationGroup): Permutation | undefined {
  const { orbit } = H.orbitSum;
  const induced = U.generators.map((u) => orbit.induced(u));
  if (H.setSearch) {
    const colours: number[] = [];
    for (const part of new PermutationGroup(orbit.size, induced).orbits()) for (const i of part) colours[i] = part[0];
    return H.setSearch.find({ colours, accept: () => true });
  }
  const { conjugates } = H.orbitSum;
  const kept = conjugates.values.findIndex((terms) => induced.every((u) => terms.every((i) => terms.includes(u[i]))));
  return kept < 0 ? undefined : conjugates.representative(kept);
}
