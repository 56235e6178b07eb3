import type { Term } from '../../../categories/polynomials/monomials.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import { discriminant } from '../../resultant/resultant.ts';
import type { LocalGround } from './local-ground.ts';

/** Primes are drawn from here to twice this, where they still suit the kernels. */
export const LEAST_DRAWN = 2 ** 21;

/** Dedekind: the Galois group has an element whose cycles are as long as the factors modulo an unramified place. */
export interface FrobeniusType {
  /** The place, over Q. */
  readonly prime?: number;
  /** The place, over another field, as "modulo (7, a - 3)" or "at t = 5". */
  readonly place?: string;
  /** Longest first. */
  readonly cycleType: readonly number[];
}

/**
 * The base field of a descent: Q, a number field or F_q(t). Its *integers* are the algebraic integers in it, or the
 * polynomials in t, and every polynomial that it is given has those as coefficients.
 */
export interface Ground<C> {
  /** A ring that holds the integers. */
  readonly ring: CommutativeRing<C>;
  /** The distinct irreducible factors of positive degree. Those of a monic polynomial are monic. */
  factorize(f: Dense<C>): Dense<C>[];
  /** A square root, if there is one. */
  squareRoot(c: C): C | undefined;
  /** The type at the place with this number, unless `f` loses its degree or has a repeated factor there. */
  frobeniusType(f: Dense<C>, place: number): FrobeniusType | undefined;
  /** The number of the first place that is too large to divide a discriminant by chance. */
  readonly firstLargePlace: number;
  /** Types at random places, where the numbered ones may have been prescribed: so many, when `ramified` of `count` failed. */
  furtherTypes?(f: Dense<C>): { wanted(count: number, ramified: number): number; draw(): FrobeniusType };
  /** An integer for each n, and different ones for different n. They are the coefficients of Tschirnhaus transformations. */
  constant(n: bigint): C;
  /** The same field, with its completions. */
  local(): LocalGround<C>;
  /** The absolute resolvent of a monic polynomial, where exact arithmetic gives it sooner than the roots do. */
  absoluteResolvent?(f: Dense<C>, invariant: readonly Term<bigint>[]): Dense<C>;
}

/** A square root of the discriminant, if it is a square. Outside characteristic 2, that is when the group is even. */
export function discriminantRoot<C>(ground: Ground<C>, f: Dense<C>): C | undefined {
  return ground.squareRoot(discriminant(ground.ring, f));
}
