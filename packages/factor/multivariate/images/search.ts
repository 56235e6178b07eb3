// Divisors are guessed from images in a field, at random points. Each guess is proven by division, or tried again.
import type { Terms } from '../../../../categories/polynomials/monomials.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { checkpoint, type Control } from '../../../../foundation/control.ts';
import { type Random, seededRandom } from '../../../../foundation/random.ts';

/** A point or a prime has turned out to be special. It ends an attempt, and never leaves `untilLucky`. */
export class Unlucky extends Error {}

/** The value, which only bad luck can leave undefined. */
export function lucky<T>(value: T | undefined): T {
  if (value === undefined) throw new Unlucky();
  return value;
}

/** A field into which the coefficients `C` map, with many points to draw from. */
export interface Image<C, E = unknown> {
  readonly field: Field<E>;
  reduce(c: C): E;
  /** A random element other than zero. */
  draw(): E;
}

/** Finds the images of some divisors, each up to a constant, as terms in lexicographic order. */
export type Finder<C> = <E>(image: Image<C, E>) => Terms<E>[];

/** One try. Each has more points to choose from than the last, and primes that none has used. */
export interface Attempt {
  readonly index: number;
  readonly random: Random;
  readonly control?: Control;
  /** The index of a new prime. */
  nextPrime(): number;
}

/** The result of the first attempt that is not unlucky. */
export function untilLucky<T>(stage: string, control: Control | undefined, work: (attempt: Attempt) => T): T {
  const random = seededRandom(control?.seed);
  for (let index = 0, primes = 0; ; index++) {
    checkpoint(control, stage, index);
    try {
      return work({ index, random, control, nextPrime: () => primes++ });
    } catch (error) {
      if (!(error instanceof Unlucky)) throw error;
    }
  }
}

/** Integer points come from a range of this many for each pair of variables, which grows so much with each attempt. */
const POINTS_PER_PAIR = 16;
const RANGE_GROWTH = 4;

/** A random integer other than zero, to stand for one of so many variables. */
export function integerPoint({ index, random }: Attempt, variables: number): bigint {
  const range = Math.min(POINTS_PER_PAIR * variables ** 2 * RANGE_GROWTH ** index, 2 ** 31);
  return BigInt((2 + random.below(range)) * (2 * random.below(2) - 1));
}
