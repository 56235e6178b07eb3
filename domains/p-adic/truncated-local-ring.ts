import type { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import type { MonogenicAlgebra } from '../extensions/monogenic-algebra.ts';

/** A finite field over a smaller one. */
export type FiniteExtension<F> = FiniteFieldCategory<F> & MonogenicAlgebra<F, unknown>;

/** An unramified extension of Z_p or of F_q[[t]], modulo a power of its maximal ideal: all that Newton's iteration needs. */
export interface TruncatedLocalRing<T, F = unknown> extends MonogenicAlgebra<T, unknown> {
  /** The exponent of that power. */
  readonly precision: number;
  /** Its generator is the residue of the ring's. */
  readonly residueField: FiniteExtension<F>;
  residue(a: T): F;
  fromResidue(r: F): T;
  withPrecision(precision: number): TruncatedLocalRing<T, F>;
  /** An element at any precision, with its further digits dropped, or its missing ones zero. */
  fromAnyPrecision(a: T): T;
  /** The automorphism over the base that lifts Frobenius. */
  frobenius(a: T): T;
}

/** The generator of the automorphisms of a finite field over its base. */
export function relativeFrobenius<F>(K: FiniteExtension<F>): (a: F) => F {
  const { size } = K.base as FiniteFieldCategory<unknown>;
  return size === K.characteristic ? K.frobenius : (a) => K.pow(a, size);
}
