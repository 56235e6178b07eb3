import type { Dense } from '../../../../categories/rings/capabilities.ts';
import { rationalValue } from '../../../../domains/groups/finiteness.ts';
import type { PermutationGroup } from '../../../../domains/groups/permutation-group.ts';
import type { Permutation } from '../../../../domains/groups/permutation.ts';
import { abs } from '../../../../domains/numbers/integer-arithmetic.ts';
import type { Invariant } from '../../../groups/invariant.ts';
import type { Transformation } from '../../tschirnhaus.ts';
import type { Equation } from '../equation.ts';
import type { AtPlace } from './places.ts';

/** An invariant Θ of a subgroup H relative to a group L, on the points of L. */
export interface RelativeInvariant<C = never> {
  readonly invariant: Invariant;
  /** Integral multipliers of its terms, if they have any. */
  readonly coefficients?: readonly C[];
  /** One element of each left coset of H in L. */
  readonly cosets: readonly Permutation[];
  readonly transformation: Transformation;
}

/** A subgroup on the points of L. Point i of its own numbering is `embedding[i]`. */
export interface EmbeddedGroup {
  readonly group: PermutationGroup;
  readonly embedding: Permutation;
}

/**
 * A factor of the resolvent of Θ, prime to its cofactor, and some conjugates of Θ. If under some numbering of the roots
 * their values are the roots of the factor, the Galois group lies in their stabilizer (Colin, Theorem 9.7). A single
 * conjugate makes a step of the direct descent; with more, the resolvent must be square-free.
 */
export interface OrbitFactor<C> {
  readonly theta: RelativeInvariant;
  readonly resolvent: Dense<C>;
  readonly factor: Dense<C>;
  /** The elements of L that give those conjugates. */
  readonly orbit: readonly Permutation[];
  readonly stabilizer: EmbeddedGroup;
  /** One element of each left coset of the stabilizer in L. */
  cosets(): readonly Permutation[];
}

/**
 * The means to find the value of every invariant of a group L that holds the Galois group, under a numbering of the
 * roots that stays unknown (Colin, Lemma 8.9).
 */
export interface ResolventOracle<C> {
  resolventAt(theta: RelativeInvariant<C>): AtPlace<C, Dense<unknown>>;
  resolvent(theta: RelativeInvariant<C>): Dense<C>;
  /** The same means for the stabilizer, in its own numbering, unless no numbering of the roots fits the factor. */
  restricted(step: OrbitFactor<C>): ResolventOracle<C> | undefined;
}

/** A resolvent over the base field, from its images. Its roots are bounded through those of the polynomial. */
export function recoverResolvent<C>(
  equation: Equation<C>,
  { invariant, coefficients, cosets, transformation }: RelativeInvariant<C>,
  images: AtPlace<C, Dense<unknown>>,
): Dense<C> {
  const areIntegers = (coefficients ?? []).every((c) => rationalValue(equation.field, c)?.denominator === 1n);
  const places = areIntegers ? equation.resolventPlaces : equation.places;
  const weight = transformation.reduce((sum, c) => sum + Number(abs(c)), 0);
  const imageBits = Math.log2(weight) + (transformation.length - 1) * places.rootBits;
  const termBits = invariant.terms.map((forms, i) =>
    forms.reduce(
      (bits, form) => bits + imageBits + Math.log2(form.filter((c) => c !== 0).length),
      coefficients ? places.bitsOf(coefficients[i]) : 0,
    ),
  );
  const valueBits = Math.log2(termBits.length) + termBits.reduce((a, b) => Math.max(a, b));
  const degree = cosets.length * invariant.degree * (transformation.length - 1);
  return places.recover(cosets.length * (1 + valueBits), images, degree);
}
