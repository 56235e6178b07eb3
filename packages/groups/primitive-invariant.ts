import type { Control } from '../../categories/foundation/control.ts';
import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { leftCosets } from './cosets.ts';
import { findSeed } from './invariant-search.ts';
import { Invariant } from './invariant.ts';

/**
 * A polynomial whose stabilizer in `L` is exactly `H`. While some coset σH fixes the sum built so far, it adds an orbit
 * sum that σ moves. The index is subject to the limit `groupOrder`.
 */
export function primitiveInvariant(L: PermutationGroup, H: PermutationGroup, control?: Control): Invariant {
  const [one, ...others] = leftCosets(L, H, control?.limits);
  let invariant = new Invariant([[]]);
  let fixing = others;
  for (let first = true; fixing.length > 0; first = false) {
    const larger = new PermutationGroup(L.degree, [...H.generators, fixing[0]]);
    const seed = findSeed(larger, H, control);
    const added = Invariant.orbitSum(H, seed);
    // A second summand of one degree could undo the first; times a sum of all the variables, it stays apart.
    const degrees = new Set(invariant.terms.map(({ length }) => length));
    const padding: number[][] = [];
    while (degrees.has(seed.length + padding.length)) padding.push(one.map(() => 1));
    const padded = added.terms.map((factors) => [...factors, ...padding]);
    invariant = new Invariant(first ? padded : [...invariant.terms, ...padded]);
    const value = added.fingerprint(one);
    fixing = fixing.filter((sigma) => added.fingerprint(sigma) === value);
  }
  return invariant;
}
