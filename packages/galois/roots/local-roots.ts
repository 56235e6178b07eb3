import { denseValue } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import {
  compose,
  conjugate,
  identity,
  invert,
  type Permutation,
  sideBySide,
} from '../../../domains/groups/permutation.ts';
import { FrobeniusTypes } from '../frobenius.ts';
import type { LocalElement } from '../grounds/local-ground.ts';
import { type Transformation, UNTRANSFORMED } from '../tschirnhaus.ts';
import {
  type ApproximateRoots,
  type Conjugates,
  FIRST_LOOK,
  type Invariants,
  type Irreducible,
} from './approximate-roots.ts';
import type { Completion } from './completion.ts';
import { LocalConjugates } from './local-conjugates.ts';

/** A new precision passes the last by this factor at least, so that rising demands repeat little work. */
const GROWTH = 1.2;

/** Integral elements of a completion, one for each root of an irreducible polynomial, known to any precision. */
export interface LocalValues {
  readonly frobenius: Permutation;
  /** A bound on their size, at least that of 1. */
  readonly size: number;
  at(precision: number): readonly LocalElement[];
}

/** The same values, kept at the greatest precision so far. */
export function remembered<C>(completion: Completion<C>, at: LocalValues['at']): LocalValues['at'] {
  let [precision, known]: [number, readonly LocalElement[]] = [0, []];
  return (wanted) => {
    if (wanted > precision) {
      precision = Math.max(wanted, Math.ceil(GROWTH * precision));
      known = at(precision);
    }
    return wanted === precision ? known : known.map(completion.at(wanted).fromAnyPrecision);
  };
}

/** The roots of one factor, and their images under a transformation. */
interface Images {
  readonly roots: LocalValues;
  readonly map: Transformation;
  readonly images: LocalValues;
}

/** Roots in an unramified extension of a completion: p-adic numbers, or power series. */
export class LocalRoots<C> implements ApproximateRoots<C> {
  readonly completion: Completion<C>;
  readonly order: Permutation;
  readonly firstLook = FIRST_LOOK;
  readonly #factors: readonly Images[];

  private constructor(completion: Completion<C>, factors: readonly Images[], order: Permutation) {
    [this.completion, this.#factors, this.order] = [completion, factors, order];
  }

  /** The roots of one polynomial, in their own order. */
  static of<C>(completion: Completion<C>, values: LocalValues): LocalRoots<C> {
    const roots = { ...values, at: remembered(completion, values.at) };
    return new LocalRoots(
      completion,
      [{ roots, map: UNTRANSFORMED, images: roots }],
      identity(values.frobenius.length),
    );
  }

  get degrees(): number[] {
    return this.#factors.map(({ roots }) => roots.frobenius.length);
  }

  get automorphism(): Permutation {
    return conjugate(sideBySide(this.#factors.map(({ roots }) => roots.frobenius)), invert(this.order));
  }

  /** A bound on the size of the values. */
  get size(): number {
    return Math.max(...this.#factors.map(({ images }) => images.size));
  }

  /** The value at each point. */
  at(precision: number): LocalElement[] {
    const values = this.#factors.flatMap(({ images }) => images.at(precision));
    return this.order.map((place) => values[place]);
  }

  renumbered(sigma: Permutation): LocalRoots<C> {
    return new LocalRoots(this.completion, this.#factors, compose(this.order, sigma));
  }

  mapped(maps: readonly Transformation[]): LocalRoots<C> {
    const factors = this.#factors.map((own, i) => (own.map === maps[i] ? own : this.#images(own.roots, maps[i])));
    return new LocalRoots(this.completion, factors, this.order);
  }

  followedBy(others: LocalRoots<C>): LocalRoots<C> {
    return new LocalRoots(
      this.completion,
      [...this.#factors, ...others.#factors],
      sideBySide([this.order, others.order]),
    );
  }

  conjugates(invariants: Invariants): Conjugates<C> {
    return new LocalConjugates(this, invariants, (polynomial, values) => this.#equationOf(polynomial, values));
  }

  #equationOf(polynomial: Dense<C>, values: LocalValues): Irreducible<C> {
    const { ground, control } = this.completion;
    return {
      polynomial,
      degree: polynomial.length - 1,
      frobenius: new FrobeniusTypes(ground, polynomial, control),
      approximateRoots: LocalRoots.of(this.completion, values),
      describeModel: () => '',
    };
  }

  #images(roots: LocalValues, map: Transformation): Images {
    if (map === UNTRANSFORMED) return { roots, map, images: roots };
    const { completion } = this;
    const { sizes, size, constant } = completion.ground;
    const coefficients = map.map(constant);
    const images: LocalValues = {
      frobenius: roots.frobenius,
      size: coefficients.reduceRight((bound, c) => sizes.add(sizes.mul(bound, roots.size), size(c)), sizes.zero),
      at: remembered(completion, (precision) => {
        const polynomial = coefficients.map((c) => completion.image(c, precision));
        return roots.at(precision).map((x) => denseValue(completion.at(precision), polynomial, x));
      }),
    };
    return { roots, map, images };
  }
}
