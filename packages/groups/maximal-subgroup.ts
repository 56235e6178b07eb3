import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { Invariant } from './invariant.ts';
import type { LinearForm } from './linear-forms.ts';
import { OrbitSum } from './orbit-sum.ts';
import { SetSearch } from './set-search.ts';

/** A maximal subgroup H of a group G, with what a test for it needs. Each part is worked out when first asked for. */
export abstract class MaximalSubgroup {
  #orbitSum: OrbitSum | undefined;
  #setSearch: SetSearch | undefined;

  /** The group G. */
  abstract get parent(): PermutationGroup;
  /** The subgroup H, on the points of G. */
  abstract get group(): PermutationGroup;
  /** Linear forms whose product has an orbit sum under H that G does not fix. */
  abstract get seed(): readonly LinearForm[];

  /** The index [G : H]. */
  get index(): number {
    return Number(this.parent.order / this.group.order);
  }

  /** A primitive invariant for H relative to G. */
  get invariant(): Invariant {
    return Invariant.orbitSum(this.group, this.seed);
  }

  /** The invariant, laid out to be evaluated with all its conjugates. */
  get orbitSum(): OrbitSum {
    return (this.#orbitSum ??= new OrbitSum(this.parent, this.group, this.seed));
  }

  /** A search through the cosets, when they are too many to list and the terms of the invariant are sets. */
  get setSearch(): SetSearch | undefined {
    if (!suitsSearch(this.index, this.orbitSum.terms.length) || !this.orbitSum.isOnSets) return undefined;
    return (this.#setSearch ??= new SetSearch(this.orbitSum));
  }
}

/** Up to this index, listing the conjugates of an invariant always wins. */
const SMALL_INDEX = 60;

/** Whether a search through the cosets, and a proof by a factor with so many roots, beat listing the conjugates. */
export function suitsSearch(index: number, terms: number): boolean {
  return index > Math.max(SMALL_INDEX, 2 * terms);
}
