import { trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { RowSpace } from '../../linear/echelon-form.ts';
import { entriesOver } from '../../linear/entries.ts';
import { sparseRow } from '../../linear/rows.ts';

/** The field that one element t generates. */
export interface SimpleSubfield<E = unknown> {
  readonly minimalPolynomial: Dense<E>;
  /** An element as a polynomial in t, if it lies in the subfield. */
  express(a: Dense<E>): Dense<E> | undefined;
}

/** K(t) inside a finite extension L of K, by linear algebra on the powers of t. */
export function subfieldOf<E>(K: Field<E>, L: ExtensionField<E>, t: Dense<E>): SimpleSubfield<E> {
  if (L.equals(t, L.generator)) return { minimalPolynomial: L.modulus, express: (a) => a };
  const powers = new RowSpace(K, entriesOver(K, true), L.rank);
  for (let power = L.one; ; power = L.mul(power, t)) {
    const weights = powers.insert(sparseRow(power, K.isZero));
    if (!weights) continue;
    const express = (a: Dense<E>): Dense<E> | undefined => {
      const found = powers.express(sparseRow(a, K.isZero));
      return found && trimmed(K, found);
    };
    return { minimalPolynomial: [...weights.map(K.neg), K.one], express };
  }
}

/** The number of distinct roots of an irreducible polynomial, which in characteristic p may be one in t^p. */
export function separableDegree<E>(K: Field<E>, f: Dense<E>): number {
  const p = Number(K.characteristic);
  const isInPowers = p > 0 && f.every((c, k) => k % p === 0 || K.isZero(c));
  return isInPowers
    ? separableDegree(
        K,
        f.filter((_, k) => k % p === 0),
      )
    : f.length - 1;
}
