import { type Fixed, hornerValue, log2Majorant, rescale } from '../../../domains/complex/fixed-point.ts';
import {
  compose,
  conjugate,
  identity,
  invert,
  type Permutation,
  sideBySide,
} from '../../../domains/groups/permutation.ts';
import type { CertifiedRoots } from '../../complex-roots/certified-roots.ts';
import { type Transformation, UNTRANSFORMED } from '../tschirnhaus.ts';

/** Algebraic integers, one for each root of an irreducible polynomial, known to any precision. */
export type RootValues = Pick<CertifiedRoots, 'conjugation' | 'logBound' | 'logGaps' | 'at'>;

/** A new precision passes the last by a half, but by no more bits than this, so that rising demands repeat little work. */
const MOST_SURPLUS = 1000;

/** Roots that agree to more places than this would cost several useless transformations, each larger than the last. */
const CLOSE_BITS = 128;

/** The images of the roots of one irreducible polynomial under an integer polynomial. */
class Images {
  readonly roots: RootValues;
  readonly map: Transformation;
  readonly logBound: number;
  #bits = -1;
  #values: readonly Fixed[] = [];

  constructor(roots: RootValues, map: Transformation) {
    this.roots = roots;
    this.map = map;
    this.logBound = log2Majorant(map, roots.logBound);
  }

  at(bits: number): Fixed[] {
    if (bits > this.#bits) {
      this.#bits = Math.max(bits, Math.min(Math.ceil(1.5 * this.#bits), bits + MOST_SURPLUS));
      const guard = Math.ceil(this.logBound + Math.log2(16 * this.map.length));
      const working = BigInt(this.#bits + guard);
      this.#values = this.roots
        .at(Number(working))
        .map((z) => rescale(hornerValue(this.map, z, working), BigInt(-guard)));
    }
    const dropped = BigInt(bits - this.#bits);
    return this.#values.map((z) => rescale(z, dropped));
  }
}

/**
 * Algebraic integers, one for each point, that the Galois group permutes as it does the roots: the roots themselves
 * in some order, or their images under a Tschirnhaus transformation of each irreducible factor.
 */
export class NumberedRoots {
  /** For each point, the place of its root among those of all the factors in turn. */
  readonly order: Permutation;
  /** log2 of a bound, at least 1, on their moduli. */
  readonly logBound: number;
  readonly #factors: readonly Images[];

  private constructor(factors: readonly Images[], order: Permutation) {
    this.#factors = factors;
    this.order = order;
    this.logBound = factors.reduce((most, { logBound }) => Math.max(most, logBound), -Infinity);
  }

  /** The roots of one irreducible polynomial, in their own order. */
  static of(roots: RootValues): NumberedRoots {
    return new NumberedRoots([new Images(roots, UNTRANSFORMED)], identity(roots.conjugation.length));
  }

  /** The points of each part in turn. */
  static join(parts: readonly NumberedRoots[]): NumberedRoots {
    const factors = parts.flatMap((part) => part.#factors);
    return new NumberedRoots(factors, sideBySide(parts.map(({ order }) => order)));
  }

  /** The degree of each factor. */
  get degrees(): number[] {
    return this.#factors.map(({ roots }) => roots.conjugation.length);
  }

  /** The further places at which values are compared, since sums over close roots can agree to the second order. */
  get closeBits(): number {
    const logGap = Math.min(0, ...this.#factors.flatMap(({ roots }) => roots.logGaps));
    return -logGap > CLOSE_BITS ? Math.ceil(-2 * logGap) : 0;
  }

  /** How complex conjugation permutes the points. It is an element of the Galois group. */
  get conjugation(): Permutation {
    return conjugate(sideBySide(this.#factors.map(({ roots }) => roots.conjugation)), invert(this.order));
  }

  /** The value at each point, correct to `bits`. */
  at(bits: number): Fixed[] {
    const values = ([] as Fixed[]).concat(...this.#factors.map((images) => images.at(bits)));
    return this.order.map((place) => values[place]);
  }

  /** Point i takes the root that was at σ(i). A Galois group inside σHσ⁻¹ thus comes to lie inside H. */
  renumbered(sigma: Permutation): NumberedRoots {
    return new NumberedRoots(this.#factors, compose(this.order, sigma));
  }

  /** The images of the roots under one given integer polynomial for each factor. */
  mapped(maps: readonly Transformation[]): NumberedRoots {
    const factors = this.#factors.map((own, i) => (own.map === maps[i] ? own : new Images(own.roots, maps[i])));
    return new NumberedRoots(factors, this.order);
  }
}
