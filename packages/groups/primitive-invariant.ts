import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import type { Permutation } from '../../domains/groups/permutation.ts';
import type { Control } from '../../foundation/control.ts';
import { leftCosets } from './cosets.ts';
import { findSeed } from './invariant-search.ts';
import { Invariant } from './invariant.ts';

/**
 * A polynomial whose stabilizer in `L` is exactly `H`. While some coset σH fixes the sum built so far, it adds an orbit
 * sum that σ moves. The index is subject to the limit `groupOrder`.
 */
export function primitiveInvariant(L: PermutationGroup, H: PermutationGroup, control?: Control): Invariant {
  const [one, ...others] = leftCosets(L, H, control?.limits);
  const summands: Invariant[] = [];
  for (let fixing = others; fixing.length > 0;) {
    const larger = new PermutationGroup(L.degree, [...H.generators, fixing[0]]);
    const added = Invariant.orbitSum(H, findSeed(larger, H, control));
    const value = added.fingerprint(one);
    const fixes = (sigma: Permutation): boolean => added.fingerprint(sigma) === value;
    fixing = fixing.filter(fixes);
    if (fixing.length === 0 && (summands.length === 0 || !others.some(fixes))) return added;
    // Summands of one degree could undo each other. The sum of all the variables raises a degree, and nothing moves it.
    let { terms } = added;
    while (summands.some(({ degree }) => degree === terms[0].length)) {
      terms = terms.map((factors) => [...factors, one.map(() => 1)]);
    }
    summands.push(new Invariant(terms));
  }
  return new Invariant(summands.length > 0 ? summands.flatMap(({ terms }) => terms) : [[]]);
}
