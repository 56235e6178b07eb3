import { has } from '../../../../categories/category.ts';
import { denseValue } from '../../../../categories/polynomials/dense-arithmetic.ts';
import { isSquareFree } from '../../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { IntegerNumberSystem } from '../../../../categories/rings/integer-number-system.ts';
import { QuotientFieldCategory } from '../../../../categories/rings/quotient-field.ts';
import { transpose } from '../../../../domains/matrices/matrix.ts';
import { ZmodP } from '../../../../domains/modular/zmodp.ts';
import { chineseRemainder, residuesUpTo } from '../../../../domains/numbers/chinese-remainder.ts';
import { log2Magnitude } from '../../../../domains/numbers/magnitude.ts';
import { transformPrimes } from '../../../../domains/numbers/primes.ts';
import type { Rational } from '../../../../domains/numbers/rational.ts';
import { SMALL_PRIME_BOUND } from '../../../../domains/numbers/word-arithmetic.ts';
import { UnivariatePolynomial } from '../../../../domains/polynomials/univariate-polynomial.ts';
import { checkpoint, type Control } from '../../../../foundation/control.ts';
import { checkLimit } from '../../../../foundation/limits.ts';
import { type Chart, numberFieldChart, parameterChart, rationalChart } from './charts.ts';

/** A field to compute in, where the polynomial under study keeps distinct roots. */
export interface WorkingPlace<C> {
  readonly field: Field<unknown>;
  image(c: C): unknown;
}

/** A computation by field operations. It answers `undefined` at a place where it would divide by zero. */
export type AtPlace<C, T> = (place: WorkingPlace<C>) => T | undefined;

/** Where the algebra on the roots of one polynomial is done: modulo primes, or in the base field itself. */
export interface Places<C> {
  readonly isModular: boolean;
  /** Modulo primes, log2 of a bound for the roots, from the coefficients alone. It is at least 0. */
  readonly rootBits: number;
  /** The same for an integral element. */
  bitsOf(c: C): number;
  /** Values in the base field from their images. They are integral, and of size below 2^bits. */
  recover(bits: number, images: AtPlace<C, readonly unknown[]>, degreeInRoots?: number): C[];
  /** The answer at the first place that has one, to a question that does not depend on the place. */
  ask<T>(question: AtPlace<C, T>): T;
}

/** The same computation, done once for each place. */
export function oncePerPlace<C, T>(compute: AtPlace<C, T>): AtPlace<C, T> {
  const known = new Map<WorkingPlace<C>, T | undefined>();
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

const primes = (): Generator<number, never> =>
  transformPrimes(TRANSFORM_LENGTH, { least: SMALL_PRIME_BOUND / 2, bound: SMALL_PRIME_BOUND });

/** A number field in which fewer primes split than one in so many is computed in as it is. */
const SAMPLED_PRIMES = 200;

/** A prime is given up when so many of its points fail. */
const MOST_FAILURES = 4;

/** The coefficients of the polynomials of least degree that have the values `columns[i][c]` at `points[i]`, in turn. */
function interpolated(F: Field<number>, points: readonly number[], columns: readonly number[][]): number[] {
  if (points.length === 1) return columns[0];
  const U = UnivariatePolynomial(F);
  const all = U.product(points.map((point) => [F.neg(point), F.one]));
  const basis = points.map((point) => {
    const others = U.quo(all, [F.neg(point), F.one]);
    return U.scale(F.inverse(denseValue(F, others, point)), others);
  });
  const rows = transpose(basis);
  return transpose(columns).flatMap((values) => rows.map((row) => F.dot(row, values)));
}

/** Thrown where an element has no image, because the prime divides a denominator. */
class Pole extends Error {}

function primePlaces<C>(chart: Chart<C>, f: Dense<C>, control?: Control): Places<C> {
  const places = new Map<number, WorkingPlace<C> | undefined>();
  function at<T>(p: number, point: number, compute: AtPlace<C, T>): T | undefined {
    const key = p * SMALL_PRIME_BOUND + point;
    try {
      if (!places.has(key)) {
        const field = ZmodP(p);
        const residue = ({ numerator, denominator }: Rational): number => {
          if (denominator === 1n) return field.fromInteger(numerator);
          if (denominator % BigInt(p) === 0n) throw new Pole();
          return field.div(field.fromInteger(numerator), field.fromInteger(denominator));
        };
        const image = (c: C): number => denseValue(field, chart.polynomial(c).map(residue), point);
        places.set(key, isSquareFree(field, f.map(image)) ? { field, image } : undefined);
      }
      const place = places.get(key);
      return place && compute(place);
    } catch (error) {
      if (error instanceof Pole) return undefined;
      throw error;
    }
  }
  /** The answers at the points of a prime, until too many fail. */
  function* modulo<T>(p: number, compute: AtPlace<C, T>): Generator<[point: number, answer: T]> {
    let failures = 0;
    for (const point of chart.points(p)) {
      const answer = at(p, point, compute);
      if (answer !== undefined) yield [point, answer];
      else if (++failures === MOST_FAILURES) return;
    }
  }
  return {
    isModular: true,
    rootBits: chart.rootBits,
    bitsOf: (c) => Math.max(0, ...chart.polynomial(c).map(({ numerator }) => log2Magnitude(numerator))),
    recover(bound, images, degreeInRoots = 0) {
      const { count, multiplier, extraBits, element } = chart.recovery(degreeInRoots);
      // One more bit covers the rounding of the logarithms.
      const bits = bound + extraBits + 1;
      checkLimit('numberBits', bits, 'the bound for the bits of a coefficient', control?.limits);
      const rowModulo = (p: number): Uint32Array | undefined => {
        const [points, columns]: [number[], number[][]] = [[], []];
        for (const [point, values] of modulo(p, images)) {
          const F = ZmodP(p);
          const weight = denseValue(F, multiplier.map(F.fromInteger), point);
          columns.push(values.map((value) => F.mul(weight, value as number)));
          if (points.push(point) === count) return Uint32Array.from(interpolated(F, points, columns));
          checkpoint(control, 'specializing at points', points.length, count);
        }
        return undefined;
      };
      const report = (done: number, total: number): void =>
        checkpoint(control, 'specializing modulo primes', done, total);
      const all = chineseRemainder(residuesUpTo(bits, primes(), rowModulo, report), bits);
      return Array.from({ length: all.length / count }, (_, k) => element(all.slice(k * count, (k + 1) * count)));
    },
    ask(question) {
      for (const stream = primes(); ;) for (const [, answer] of modulo(stream.next().value, question)) return answer;
    },
  };
}

/** The places for a monic square-free polynomial, which over Q has integer coefficients. */
export function placesOf<C>(K: Field<C>, f: Dense<C>, control?: Control): Places<C> {
  const toInteger = integerReader(K);
  if (toInteger) return primePlaces(rationalChart(K, toInteger, f), f, control);
  const itself: WorkingPlace<C> = { field: K, image: (c) => c };
  const ask = <T>(question: AtPlace<C, T>): T => {
    checkpoint(control, 'specializing');
    return question(itself)!;
  };
  return { isModular: false, rootBits: 0, bitsOf: () => 0, recover: (_, images) => ask(images) as C[], ask };
}

/** Places modulo primes for Q(t) or a number field. They recover only values whose degree in the roots is given. */
export function finitePlacesOf<C>(K: Field<C>, f: Dense<C>, control?: Control): Places<C> | undefined {
  if (integerReader(K)) return undefined;
  const stream = primes();
  const sample = (): number[] => Array.from({ length: SAMPLED_PRIMES }, () => stream.next().value);
  const chart = parameterChart(K, f) ?? numberFieldChart(K, f, sample);
  return chart && primePlaces(chart, f, control);
}
