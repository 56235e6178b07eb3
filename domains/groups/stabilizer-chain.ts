import { seededRandom } from '../../foundation/random.ts';
import { factorial } from '../numbers/integer-arithmetic.ts';
import { compose, identity, invert, isEven, type Permutation, sideBySide } from './permutation.ts';

/** The subgroup that fixes the base points before `point`, and its orbit of `point`. */
export interface ChainLevel {
  readonly point: number;
  readonly generators: readonly Permutation[];
  readonly orbit: readonly number[];
  /** For each q in the orbit, `transversal[q]` lies in this subgroup and sends `point` to q. */
  readonly transversal: readonly Permutation[];
}

interface Level extends ChainLevel {
  readonly generators: Permutation[];
  readonly orbit: number[];
  readonly transversal: Permutation[];
  readonly inverses: Permutation[];
}

/** Random elements that may sift in a row before the chain is completed by Schreier's lemma instead. */
const PATIENCE = 40;
/** Past this degree a group often holds a large alternating group, which is slow to verify and easy to bound. */
const MOST_VERIFIED_DEGREE = 16;

/** A base and strong generating set (Sims). The base lists every point, so there is one level for each. */
export class StabilizerChain {
  readonly #levels: Level[];

  /** With the group's `order` known, random elements fill the chain and no Schreier generator needs a test. */
  constructor(base: readonly number[], generators: readonly Permutation[], order?: bigint) {
    const one = identity(base.length);
    this.#levels = base.map((point) => {
      const level: Level = { point, generators: [], orbit: [point], transversal: [], inverses: [] };
      level.transversal[point] = level.inverses[point] = one;
      return level;
    });
    for (const generator of generators) this.#absorb(generator, 0);
    const isLarge = base.length > MOST_VERIFIED_DEGREE;
    if (isLarge) order ??= factorial(base.length) / (generators.every(isEven) ? 2n : 1n);
    if (order !== undefined) this.#fillTo(order, generators);
    if (this.order !== order && !(isLarge && this.#meetsGiantBound(generators))) this.#complete();
  }

  /** Some of the elements that `draw` gives, which generate a group of this order. It must give such elements at random. */
  static generatorsFrom(degree: number, order: bigint, draw: () => Permutation): Permutation[] {
    const chain = new StabilizerChain(identity(degree), [], 1n);
    const generators: Permutation[] = [];
    while (chain.order < order) {
      const g = draw();
      if (chain.#absorb(g, 0) >= 0) generators.push(g);
    }
    return generators;
  }

  /** The levels, in the order of the base. */
  get levels(): readonly ChainLevel[] {
    return this.#levels;
  }

  /** The product of the lengths of the orbits. */
  get order(): bigint {
    let order = 1n;
    for (const { orbit } of this.#levels) if (orbit.length > 1) order *= BigInt(orbit.length);
    return order;
  }

  /** Whether a permutation of the same degree lies in the group. */
  contains(a: Permutation): boolean {
    return this.#sift(a.slice(), 0) === this.#levels.length;
  }

  /** Divides `residue` in place by transversal elements, and returns the level where that fails. */
  #sift(residue: number[], from: number): number {
    for (let depth = from; depth < residue.length; depth++) {
      const { point, inverses } = this.#levels[depth];
      if (residue[point] === point) continue;
      const inverse = inverses[residue[point]];
      if (!inverse) return depth;
      for (let i = 0; i < residue.length; i++) residue[i] = inverse[residue[i]];
    }
    return residue.length;
  }

  /** Makes `a`, an element of level `from`, sift. Returns the deepest level that grew, or -1. */
  #absorb(a: Permutation, from: number): number {
    const residue = a.slice();
    const depth = this.#sift(residue, from);
    if (depth === residue.length) return -1;
    for (let k = from; k <= depth; k++) extend(this.#levels[k], residue);
    return depth;
  }

  /** Product replacement. The chain's order never passes the group's, so reaching it proves completeness. */
  #fillTo(order: bigint, generators: readonly Permutation[]): void {
    const random = seededRandom();
    const pool = [...generators, ...generators, ...generators];
    let walk = identity(this.#levels.length);
    let reached = this.order;
    for (let idle = 0; reached < order && idle < PATIENCE && pool.length > 0; idle++) {
      const i = random.below(pool.length);
      pool[i] = compose(pool[i], pool[(i + 1 + random.below(pool.length - 1)) % pool.length]);
      walk = compose(walk, pool[i]);
      if (this.#absorb(walk, 0) < 0) continue;
      reached = this.order;
      idle = 0;
    }
  }

  /**
   * Whether the chain is complete because its order meets this bound. For an orbit of m points, the elements that are
   * even on it and fix all other points number at most m!/2. They are the kernel of an action on n - m + 2 points.
   */
  #meetsGiantBound(generators: readonly Permutation[]): boolean {
    const orbit = this.#levels.find((level) => level.orbit.length > 1)?.orbit ?? [];
    const alternating = factorial(orbit.length) / 2n;
    if (orbit.length < 5 || this.order % alternating !== 0n) return false;
    const others = identity(this.#levels.length).filter((point) => !orbit.includes(point));
    const on = (points: readonly number[], g: Permutation): Permutation => points.map((q) => points.indexOf(g[q]));
    const images = generators.map((g) => sideBySide([on(others, g), isEven(on(orbit, g)) ? [0, 1] : [1, 0]]));
    return this.order === alternating * new StabilizerChain(identity(others.length + 2), images).order;
  }

  /** Schreier and Sims: from the deepest level up, make every Schreier generator sift. */
  #complete(): void {
    const tested = this.#levels.map((): number[] => []);
    for (let depth = this.#levels.length - 1; depth >= 0;) {
      const grown = this.#absorbSchreierGenerator(depth, tested[depth]);
      depth = grown < 0 ? depth - 1 : grown;
    }
  }

  /** `tested[i]` counts the generators already tried with the i-th point of the orbit. */
  #absorbSchreierGenerator(depth: number, tested: number[]): number {
    const { orbit, generators, transversal, inverses } = this.#levels[depth];
    // Alone in its orbit, the point is fixed by every generator, and the next level has them all.
    if (orbit.length === 1) return -1;
    for (let i = 0; i < orbit.length; i++) {
      for (tested[i] ??= 0; tested[i] < generators.length;) {
        const generator = generators[tested[i]++];
        const schreier = compose(inverses[generator[orbit[i]]], compose(generator, transversal[orbit[i]]));
        const grown = this.#absorb(schreier, depth + 1);
        if (grown >= 0) return grown;
      }
    }
    return -1;
  }
}

function extend({ generators, orbit, transversal, inverses }: Level, added: Permutation): void {
  generators.push(added);
  const known = orbit.length;
  for (let i = 0; i < orbit.length; i++) {
    for (let g = i < known ? generators.length - 1 : 0; g < generators.length; g++) {
      const image = generators[g][orbit[i]];
      if (transversal[image]) continue;
      orbit.push(image);
      transversal[image] = compose(generators[g], transversal[orbit[i]]);
      inverses[image] = invert(transversal[image]);
    }
  }
}
