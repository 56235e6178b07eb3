import { has } from '../../../../categories/category.ts';
import { isSquareFree } from '../../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { IntegerNumberSystem } from '../../../../categories/rings/integer-number-system.ts';
import { QuotientFieldCategory } from '../../../../categories/rings/quotient-field.ts';
import { ZmodP } from '../../../../domains/modular/zmodp.ts';
import { chineseRemainder, residuesUpTo } from '../../../../domains/numbers/chinese-remainder.ts';
import { log2Magnitude } from '../../../../domains/numbers/magnitude.ts';
import { fujiwaraBound } from '../../../../domains/numbers/newton-polygon.ts';
import { transformPrimes } from '../../../../domains/numbers/primes.ts';
import { SMALL_PRIME_BOUND } from '../../../../domains/numbers/word-arithmetic.ts';
import { checkpoint, type Control } from '../../../../foundation/control.ts';
import { checkLimit } from '../../../../foundation/limits.ts';

/** A field to compute in, where the polynomial under study keeps distinct roots. */
export interface Place<C> {
  readonly field: Field<unknown>;
  image(c: C): unknown;
}

/** A computation by field operations. It answers `undefined` at a place where it would divide by zero. */
export type AtPlace<C, T> = (place: Place<C>) => T | undefined;

/** Where the algebra on the roots of one polynomial is done: modulo primes over Q, else in the base field itself. */
export interface Places<C> {
  /** Over Q, log2 of a bound for the roots, from the coefficients alone. It is at least 0. */
  readonly rootBits: number;
  /** Values in the base field from their images. Over Q they must be integers below 2^bits. */
  recover(bits: number, images: AtPlace<C, readonly unknown[]>): C[];
  /** The answer at the first place that has one, to a question that does not depend on the place. */
  ask<T>(question: AtPlace<C, T>): T;
}

/** The same computation, done once for each place. */
export function oncePerPlace<C, T>(compute: AtPlace<C, T>): AtPlace<C, T> {
  const known = new Map<Place<C>, T | undefined>();
  return (place) => {
    if (!known.has(place)) known.set(place, compute(place));
    return known.get(place);
  };
}

/** When `K` is Q, the function that reads its integral elements as `bigint`. */
export function integerReader<C>(K: Field<C>): ((c: C) => bigint) | undefined {
  if (!has(K, QuotientFieldCategory)) return undefined;
  const { base: Z, numerator } = K;
  return has(Z, IntegerNumberSystem) ? (c) => Z.toInteger(numerator(c)) : undefined;
}

/** Primes that suit transforms of this length come first. */
const TRANSFORM_LENGTH = 2 ** 20;

function primePlaces<C>(K: Field<C>, toInteger: (c: C) => bigint, f: Dense<C>, control?: Control): Places<C> {
  const primes = (): Generator<number, never> =>
    transformPrimes(TRANSFORM_LENGTH, { least: SMALL_PRIME_BOUND / 2, bound: SMALL_PRIME_BOUND });
  const places = new Map<number, Place<C> | undefined>();
  function modulo<T>(p: number, compute: AtPlace<C, T>): T | undefined {
    if (!places.has(p)) {
      const field = ZmodP(p);
      const image = (c: C): number => field.fromInteger(toInteger(c));
      places.set(p, isSquareFree(field, f.map(image)) ? { field, image } : undefined);
    }
    const place = places.get(p);
    return place && compute(place);
  }
  return {
    rootBits: fujiwaraBound(f.map(toInteger).map(log2Magnitude), 0),
    recover(bound, images) {
      // One more bit covers the rounding of the logarithms.
      const bits = bound + 1;
      checkLimit('numberBits', bits, 'the bound for the bits of a coefficient', control?.limits);
      const rowModulo = (p: number): Uint32Array | undefined => {
        const row = modulo(p, images);
        return row && Uint32Array.from(row as number[]);
      };
      const report = (done: number, total: number): void =>
        checkpoint(control, 'specializing modulo primes', done, total);
      return chineseRemainder(residuesUpTo(bits, primes(), rowModulo, report), bits).map(K.fromInteger);
    },
    ask(question) {
      for (const stream = primes(); ;) {
        const answer = modulo(stream.next().value, question);
        if (answer !== undefined) return answer;
      }
    },
  };
}

/** The places for a monic square-free polynomial, which over Q has integer coefficients. */
export function placesOf<C>(K: Field<C>, f: Dense<C>, control?: Control): Places<C> {
  const toInteger = integerReader(K);
  if (toInteger) return primePlaces(K, toInteger, f, control);
  const itself: Place<C> = { field: K, image: (c) => c };
  const ask = <T>(question: AtPlace<C, T>): T => {
    checkpoint(control, 'specializing');
    return question(itself)!;
  };
  return { rootBits: 0, recover: (_, images) => ask(images) as C[], ask };
}
