import type { Control } from '../../foundation/control.ts';
import type { CommutativeRing } from '../rings/commutative-ring.ts';
import type { PolynomialCategory } from './multivariate.ts';

/** Builds R[variables] in one representation, with a monomial order of its own. The first variable is the greatest. */
export type Representation = <C>(R: CommutativeRing<C>, variables: readonly string[]) => PolynomialCategory<unknown, C>;

/** What a caller may hand to an algorithm that can do its polynomial arithmetic in any representation. */
export interface PolynomialControl extends Control {
  /** Compute in this representation, in place of the algorithm's own data structures. The answer is the same. */
  readonly representation?: Representation;
}

/** The ring in which an algorithm computes, with the isomorphisms from and to the ring of its input. */
export interface WorkingRing<P, C> {
  readonly ring: PolynomialCategory<unknown, C>;
  /** The same polynomial as an element of `ring`. */
  into(p: P): unknown;
  /** An element of `ring` as one of the ring of the input. */
  back(p: unknown): P;
}

/** `R` in the chosen representation, or `R` itself when none is chosen. */
export function workingRing<P, C>(R: PolynomialCategory<P, C>, control?: PolynomialControl): WorkingRing<P, C> {
  const ring = control?.representation?.(R.base, R.variables.names);
  if (!ring) return { ring: R, into: (p) => p, back: (p) => p as P };
  return { ring, into: (p) => ring.fromTerms(R.terms(p)), back: (p) => R.fromTerms(ring.terms(p)) };
}
