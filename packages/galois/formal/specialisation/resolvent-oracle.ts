import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { PermutationGroup } from '../../../../domains/groups/permutation-group.ts';
import type { Permutation } from '../../../../domains/groups/permutation.ts';
import { abs } from '../../../../domains/numbers/integer-arithmetic.ts';
import type { Invariant } from '../../../groups/invariant.ts';
import type { Transformation } from '../../tschirnhaus.ts';

/** An invariant of a subgroup H relative to a group L, on the points of L. */
export interface RelativeInvariant {
  readonly invariant: Invariant;
  /** One element of each left coset of H in L. */
  readonly cosets: readonly Permutation[];
  readonly transformation: Transformation;
}

/** A simple root of a relative resolvent in the base field. For some numbering of the roots, the group is then in H. */
export interface Inclusion<C> extends RelativeInvariant {
  readonly resolvent: Dense<C>;
  readonly root: C;
  /** H on the points of L. Point i of the subgroup's own numbering is `embedding[i]`. */
  readonly subgroup: { readonly group: PermutationGroup; readonly embedding: Permutation };
}

/**
 * The means to find the value of every invariant of a group L that holds the Galois group, under a numbering of the
 * roots that stays unknown (Colin, Lemma 8.9).
 */
export interface ResolventOracle<C> {
  resolvent(theta: RelativeInvariant): Dense<C>;
  /** The same means for the subgroup, in its own numbering. */
  restricted(inclusion: Inclusion<C>): ResolventOracle<C>;
}

/** log2 of a bound for the coefficients of a resolvent, when the roots are below 2^rootBits. */
export function relativeResolventBits(
  { invariant, cosets, transformation }: RelativeInvariant,
  rootBits: number,
): number {
  const weight = transformation.reduce((sum, c) => sum + Number(abs(c)), 0);
  const imageBits = Math.log2(weight) + (transformation.length - 1) * rootBits;
  const termBits = invariant.terms.map((forms) =>
    forms.reduce((bits, form) => bits + imageBits + Math.log2(form.filter((c) => c !== 0).length), 0),
  );
  return cosets.length * (1 + Math.log2(termBits.length) + termBits.reduce((a, b) => Math.max(a, b)));
}
