import { onSets, orbitsOn } from '../../domains/groups/orbit.ts';
import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { identity } from '../../domains/groups/permutation.ts';
import { listKey } from '../../foundation/list-key.ts';
import { seededRandom } from '../../foundation/random.ts';
import { allBlockSystems, type BlockSystem } from './blocks.ts';
import { type FormProduct, FormProducts, linearForm, type LinearForm } from './linear-forms.ts';
import { derivedSeries } from './normal-subgroups.ts';

/** A product of pieces, by their numbers. */
export type Seed = readonly number[];

/** What hashing shows of the orbit of a seed. It steers the search and proves nothing. */
export interface OrbitSketch {
  /** The hashes of its members. Negation flips the last bit, and the seed comes first. */
  readonly members: ReadonlyMap<number, number>;
  /** Whether the orbit was followed to its end. */
  readonly complete: boolean;
  /** A hash of how the generators move the members, which depends only on the stabilizer of the seed. */
  readonly stabilizer: number;
}

/** The products of linear forms from which seeds for subgroups of G are built. G permutes them up to sign. */
export class SeedPieces {
  readonly pieces: readonly FormProduct[];
  readonly #products = new FormProducts();
  /** Even, and additive over the linear factors, so that a product has one hash however it is cut into pieces. */
  readonly #hashes: readonly number[];

  /** For each piece, the place of its orbit among those given. */
  readonly #orbitOf: readonly number[];

  constructor(G: PermutationGroup, orbits: readonly (readonly number[])[]) {
    const all = orbits.flatMap(([point]) => piecesOn(G, point).map((forms) => this.#products.product(forms)));
    this.pieces = [...new Map(all.map(({ factors }) => [listKey(factors), { negative: false, factors }])).values()];
    const firstPoint = ({ factors }: FormProduct): number => this.#products.forms[factors[0]].indexOf(1);
    this.#orbitOf = this.pieces.map((piece) => orbits.findIndex((orbit) => orbit.includes(firstPoint(piece))));
    const random = seededRandom();
    const weights = this.#products.forms.map(() => 2 * random.below(2 ** 29));
    this.#hashes = this.pieces.map(({ factors }) => factors.reduce((sum, k) => (sum + weights[k]) & MASK, 0));
  }

  forms(seed: Seed): LinearForm[] {
    return seed.flatMap((piece) => this.#products.factorsOf(this.pieces[piece]));
  }

  hash(seed: Seed): number {
    return seed.reduce((sum, piece) => (sum + this.#hashes[piece]) & MASK, 0);
  }

  /**
   * The seed times each piece that does not square one of its differences, which would lose the sign. The first pieces
   * come one from each orbit in turn.
   */
  multiples(seed: Seed): Seed[] {
    const factors = seed.flatMap((piece) => this.pieces[piece].factors);
    const differences = new Set(factors.filter((k) => this.#products.forms[k].includes(-1)));
    const inTurn = this.#orbitOf.includes(seed.length);
    const fits = (piece: FormProduct, i: number): boolean =>
      (!inTurn || this.#orbitOf[i] === seed.length) && !piece.factors.some((k) => differences.has(k));
    return this.pieces.flatMap((piece, i) => (fits(piece, i) ? [[...seed, i]] : []));
  }

  /** A function that follows the orbit of a seed under a subgroup of G, to about `most` members. */
  sketcher(K: PermutationGroup): (seed: Seed, most: number) => OrbitSketch {
    const numbers = new Map(this.pieces.map(({ factors }, i) => [listKey(factors), i]));
    const code = ({ negative, factors }: FormProduct): number =>
      2 * (numbers.get(listKey(factors)) as number) + Number(negative);
    const moves = K.generators.map((g) => Int32Array.from(this.pieces, (piece) => code(this.#products.act(g, piece))));
    const hashes = this.#hashes;
    return (seed, most) => {
      // Each member takes its pieces and then its sign in the queue.
      const queue = [...seed, 0];
      const members = new Map([[this.hash(seed), 0]]);
      let [at, stabilizer] = [0, 0];
      for (; at < queue.length && members.size <= most; at += seed.length + 1) {
        for (const move of moves) {
          let sign = queue[at + seed.length];
          let hash = 0;
          for (let i = 0; i < seed.length; i++) {
            sign ^= move[queue[at + i]] & 1;
            hash = (hash + hashes[move[queue[at + i]] >> 1]) & MASK;
          }
          const known = members.get(hash | sign);
          stabilizer = (Math.imul(stabilizer, 1000003) + (known ?? members.size)) | 0;
          if (known !== undefined) continue;
          members.set(hash | sign, members.size);
          for (let i = 0; i < seed.length; i++) queue.push(move[queue[at + i]] >> 1);
          queue.push(sign);
        }
      }
      return { members, complete: at === queue.length, stabilizer };
    };
  }
}

/** Hashes stay within the engine's small integers. */
const MASK = 2 ** 30 - 1;

/**
 * Sums over blocks, and products of their differences inside a larger block: over all the pairs, or over one orbit
 * of pairs under a term of the derived series. The set of pieces is stable under G, up to sign.
 */
function piecesOn(G: PermutationGroup, point: number): LinearForm[][] {
  const systems = allBlockSystems(G, point);
  const series = derivedSeries(G).filter(({ order }) => order > 1n);
  return systems.slice(0, Math.max(1, systems.length - 1)).flatMap((blocks) => {
    const families = [pairsOf(blocks), ...series.flatMap((K) => pairOrbits(K, blocks))];
    const larger = systems.filter(([block]) => block.length > blocks[0].length).flat();
    const differences = larger.flatMap((outer) =>
      families.map((pairs) =>
        pairs
          .filter(([a, b]) => outer.includes(blocks[a][0]) && outer.includes(blocks[b][0]))
          .map(([a, b]) => linearForm(G.degree, blocks[a], blocks[b])),
      ),
    );
    return [...blocks.map((block) => [linearForm(G.degree, block)]), ...differences.filter(({ length }) => length > 0)];
  });
}

function pairsOf(blocks: BlockSystem): (readonly number[])[] {
  return blocks.flatMap((_, b) => identity(b).map((a) => [a, b]));
}

function pairOrbits(K: PermutationGroup, blocks: BlockSystem): (readonly number[])[][] {
  const moves = K.generators.map((g) => blocks.map(([q]) => blocks.findIndex((block) => block.includes(g[q]))));
  return orbitsOn(new PermutationGroup(blocks.length, moves), pairsOf(blocks), onSets).map(({ values }) => values);
}
