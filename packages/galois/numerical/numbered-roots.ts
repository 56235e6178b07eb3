import { type Fixed, log2Majorant, rescale, valueAt } from '../../../domains/complex/fixed-point.ts';
import { compose, conjugate, identity, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import type { Random } from '../../../foundation/random.ts';
import type { CertifiedRoots } from '../../complex-roots/certified-roots.ts';

/** Algebraic integers, one for each root of an irreducible polynomial, known to any precision. */
export type RootValues = Pick<CertifiedRoots, 'conjugation' | 'logBound' | 'at'>;

/** The images of the roots of one irreducible polynomial under an integer polynomial. */
class Images {
  readonly roots: RootValues;
  readonly map: readonly bigint[];
  readonly logBound: number;
  #bits = -1;
  #values: readonly Fixed[] = [];

  constructor(roots: RootValues, map: readonly bigint[]) {
    this.roots = roots;
    this.map = map;
    this.logBound = log2Majorant(map, roots.logBound);
  }

  at(bits: number): Fixed[] {
    if (bits > this.#bits) {
      // Growing by a half at least keeps a run of rising demands from repeating the work.
      this.#bits = Math.max(bits, Math.min(Math.ceil(1.5 * this.#bits), bits + 1000));
      const guard = Math.ceil(this.logBound + Math.log2(16 * this.map.length));
      const working = BigInt(this.#bits + guard);
      this.#values = this.roots.at(Number(working)).map((z) => rescale(valueAt(this.map, z, working), BigInt(-guard)));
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
  /** How many transformations have been tried. Later ones are larger. */
  readonly #tried: number;

  private constructor(factors: readonly Images[], order: Permutation, tried: number) {
    this.#factors = factors;
    this.order = order;
    this.#tried = tried;
    this.logBound = factors.reduce((most, { logBound }) => Math.max(most, logBound), -Infinity);
  }

  static of(roots: RootValues): NumberedRoots {
    return new NumberedRoots([new Images(roots, [0n, 1n])], identity(roots.conjugation.length), 0);
  }

  /** The points of each part in turn. */
  static join(parts: readonly NumberedRoots[]): NumberedRoots {
    const factors = parts.flatMap((part) => part.#factors);
    return new NumberedRoots(factors, sideBySide(parts.map(({ order }) => order)), 0);
  }

  /** The transformation of each factor. */
  get maps(): (readonly bigint[])[] {
    return this.#factors.map(({ map }) => map);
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
    return new NumberedRoots(this.#factors, compose(this.order, sigma), this.#tried);
  }

  /** The images of the roots under one given integer polynomial for each factor. */
  mapped(maps: readonly (readonly bigint[])[], tried: number = 0): NumberedRoots {
    const factors = this.#factors.map(({ roots }, i) => new Images(roots, maps[i]));
    return new NumberedRoots(factors, this.order, tried);
  }

  /**
   * The images under a new random transformation. Its degree and height grow with each try, so the images become
   * a generic point, at which distinct polynomials take distinct values.
   */
  transformed(random: Random): NumberedRoots {
    const tried = this.#tried + 1;
    const height = 2 + tried * tried;
    const maps = this.#factors.map(({ roots }) => {
      const degree = Math.max(1, Math.min(tried, roots.conjugation.length - 1));
      const lower = identity(degree).map(() => BigInt((1 + random.below(height)) * (random.below(2) ? 1 : -1)));
      return [...lower, BigInt(1 + random.below(tried - degree + 1))];
    });
    return this.mapped(maps, tried);
  }
}

/** The permutation that acts as each part on its own run of points. */
export function sideBySide(parts: readonly Permutation[]): Permutation {
  const images: number[] = [];
  for (const part of parts) {
    const start = images.length;
    for (const image of part) images.push(start + image);
  }
  return images;
}
