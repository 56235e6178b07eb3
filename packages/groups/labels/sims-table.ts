import { compose, identity, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import type { Random } from '../../../foundation/random.ts';

interface Level {
  readonly point: number;
  readonly generators: Permutation[];
  readonly orbit: number[];
  readonly transversal: Permutation[];
  readonly inverses: Permutation[];
}

/**
 * A group that grows in place, held as transversals on a short base of its own choice. Labelling builds hundreds of
 * subgroups of one group, and a `StabilizerChain`, which is fixed and has a level for every point, costs too much there.
 */
export class SimsTable {
  /** The elements that made the group grow. They generate it. */
  readonly generators: Permutation[] = [];
  readonly #one: Permutation;
  readonly #levels: Level[] = [];

  /** The group that some permutations generate. */
  constructor(degree: number, generators: readonly Permutation[] = []) {
    this.#one = identity(degree);
    for (const g of generators) this.add(g);
  }

  /** The group of a known order from which `draw` gives uniform elements. Reaching that order proves it complete. */
  static ofDraws(degree: number, order: bigint, draw: () => Permutation): SimsTable {
    const table = new SimsTable(degree);
    for (let reached = 1n; reached < order;) {
      const residue = draw().slice();
      const depth = table.#sift(residue, 0);
      if (depth < 0) continue;
      table.generators.push(residue);
      table.#extend(depth, residue, false);
      reached = table.order;
    }
    return table;
  }

  /** The number of points. */
  get degree(): number {
    return this.#one.length;
  }

  /** The number of elements. */
  get order(): bigint {
    return this.#levels.reduce((order, { orbit }) => order * BigInt(orbit.length), 1n);
  }

  /** Enlarges a group that the constructor made by `g`, and tells whether it grew (Knuth's form of Schreier–Sims). */
  add(g: Permutation): boolean {
    if (this.#sift(g.slice(), 0) < 0) return false;
    this.generators.push(g);
    this.#extend(0, g, true);
    return true;
  }

  /** A uniformly distributed element. */
  random(random: Random): Permutation {
    const product = this.#one.slice();
    for (const { orbit, inverses } of this.#levels) {
      const factor = inverses[orbit[random.below(orbit.length)]];
      for (let i = 0; i < product.length; i++) product[i] = factor[product[i]];
    }
    return product;
  }

  /** Visits each element once. The list that `visit` gets is overwritten afterwards. */
  forEach(visit: (g: Permutation) => void): void {
    const products = this.#levels.map(() => this.#one.slice());
    const descend = (depth: number, above: Permutation): void => {
      if (depth === products.length) return visit(above);
      const { orbit, transversal } = this.#levels[depth];
      const product = products[depth];
      for (const q of orbit) {
        const factor = transversal[q];
        for (let i = 0; i < product.length; i++) product[i] = above[factor[i]];
        descend(depth + 1, product);
      }
    };
    descend(0, this.#one);
  }

  /** Divides `residue` in place by transversal elements. Returns the level where that fails, or -1 for an element. */
  #sift(residue: number[], from: number): number {
    const levels = this.#levels;
    for (let depth = from; depth < levels.length; depth++) {
      const { point, inverses } = levels[depth];
      if (residue[point] === point) continue;
      const inverse = inverses[residue[point]];
      if (inverse === undefined) return depth;
      for (let i = 0; i < residue.length; i++) residue[i] = inverse[residue[i]];
    }
    for (let i = 0; i < residue.length; i++) if (residue[i] !== i) return levels.length;
    return -1;
  }

  /** Gives a level one more generator. With `complete`, the new Schreier generators go to the next level. */
  #extend(depth: number, added: Permutation, complete: boolean): void {
    const { generators, orbit, transversal, inverses } = (this.#levels[depth] ??= this.#levelFor(added));
    generators.push(added);
    const known = orbit.length;
    for (let i = 0; i < orbit.length; i++) {
      for (let k = i < known ? generators.length - 1 : 0; k < generators.length; k++) {
        const image = generators[k][orbit[i]];
        if (transversal[image] === undefined) {
          orbit.push(image);
          transversal[image] = compose(generators[k], transversal[orbit[i]]);
          inverses[image] = invert(transversal[image]);
        } else if (complete) {
          const schreier = transversal[orbit[i]].slice();
          const [g, back] = [generators[k], inverses[image]];
          for (let x = 0; x < schreier.length; x++) schreier[x] = back[g[schreier[x]]];
          if (this.#sift(schreier, depth + 1) >= 0) this.#extend(depth + 1, schreier, true);
        }
      }
    }
  }

  #levelFor(g: Permutation): Level {
    const point = g.findIndex((image, i) => image !== i);
    const [transversal, inverses] = [new Array<Permutation>(g.length), new Array<Permutation>(g.length)];
    transversal[point] = inverses[point] = this.#one;
    return { point, generators: [], orbit: [point], transversal, inverses };
  }
}
