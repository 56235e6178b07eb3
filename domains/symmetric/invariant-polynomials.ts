import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { formatPermutation } from '../groups/cycle-notation.ts';
import type { PermutationGroup } from '../groups/permutation-group.ts';
import { orbitsUnder } from './monomial-orbits.ts';
import { orbitSumRing, type OrbitSumRing } from './orbit-sums.ts';

/** The polynomials over `R` that a permutation group fixes, stored as orbit sums and multiplied as such. */
export function InvariantPolynomials<C>(R: CommutativeRing<C>, G: PermutationGroup): OrbitSumRing<C> {
  const name = `InvariantPolynomials(${R.name}, ${G.degree}, [${G.generators.map(formatPermutation).join(', ')}])`;
  return orbitSumRing(name, R, orbitsUnder(G), (leader) => leader.join());
}
