import { has } from '../../../../categories/category.ts';
import { isSquareFree } from '../../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { IntegerNumberSystem } from '../../../../categories/rings/integer-number-system.ts';
import { QuotientFieldCategory } from '../../../../categories/rings/quotient-field.ts';
import { chineseRemainder, SPARE_BITS } from '../../../../domains/kernels/chinese-remainder.ts';
import { RESIDUE_BOUND } from '../../../../domains/kernels/residue-polynomials.ts';
import { ZmodP } from '../../../../domains/modular/zmodp.ts';
import { log2Magnitude } from '../../../../domains/numbers/magnitude.ts';
import { isPrime } from '../../../../domains/numbers/primality.ts';
import { checkpoint, type Control } from '../../../../foundation/control.ts';
import { LimitError } from '../../../../foundation/errors.ts';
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

/** The primes between half the bound and the bound. Those with most factors 2 in p - 1, which suit transforms, lead. */
function* goodForTransforms(): Generator<number, void> {
  for (let step = RESIDUE_BOUND / 4; step >= 2; step /= 2) {
    for (let p = RESIDUE_BOUND - step + 1; p > RESIDUE_BOUND / 2; p -= 2 * step) if (isPrime(BigInt(p))) yield p;
  }
}

function primePlaces<C>(K: Field<C>, toInteger: (c: C) => bigint, f: Dense<C>, control?: Control): Places<C> {
  const found: Place<C>[] = [];
  const candidates = goodForTransforms();
  function placeAt(index: number): Place<C> {
    while (found.length <= index) {
      const { value: p } = candidates.next();
      if (!p) throw new LimitError(`the coefficients need more primes than there are below ${RESIDUE_BOUND}`);
      const field = ZmodP(p);
      const image = (c: C): number => field.fromInteger(toInteger(c));
      if (isSquareFree(field, f.map(image))) found.push({ field, image });
    }
    return found[index];
  }
  const n = f.length - 1;
  return {
    // Fujiwara's bound.
    rootBits: 1 + f.slice(0, n).reduce((most, c, k) => Math.max(most, log2Magnitude(toInteger(c)) / (n - k)), 0),
    recover(bound, images) {
      // One more bit covers the rounding of the logarithms.
      const bits = bound + 1;
      checkLimit('numberBits', bits, 'the bound for the bits of a coefficient', control?.limits);
      const [primes, rows]: [number[], Uint32Array[]] = [[], []];
      for (let index = 0, reached = 0; reached < bits + SPARE_BITS; index++) {
        checkpoint(control, 'specializing modulo primes', Math.floor(reached), Math.ceil(bits + SPARE_BITS));
        const row = images(placeAt(index));
        if (!row) continue;
        primes.push(Number(placeAt(index).field.characteristic));
        rows.push(Uint32Array.from(row as number[]));
        reached += Math.log2(primes.at(-1)!);
      }
      return chineseRemainder({ primes, rows }, new Float64Array(rows[0].length).fill(bits)).map(K.fromInteger);
    },
    ask(question) {
      for (let index = 0; ; index++) {
        const answer = question(placeAt(index));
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
