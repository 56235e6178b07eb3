import { levelAt } from '../../../domains/groups/chain-level.ts';
import { compose, identity, type Permutation } from '../../../domains/groups/permutation.ts';
import { pointOrbits } from '../../../domains/groups/point-orbits.ts';
import { StabilizerChain } from '../../../domains/groups/stabilizer-chain.ts';
import { seededRandom } from '../../../foundation/random.ts';

const bits: bigint[] = [];
const bitOf = (point: number): bigint => (bits[point] ??= 1n << BigInt(point));

/**
 * The subgroup that fixes some points. All such subgroups of one group share a store, by sets of fixed points as bits,
 * so each is computed once in whatever order its points come.
 */
export class PointStabilizer {
  readonly chain: StabilizerChain;
  readonly order: bigint;
  /** For each point, the least point of its orbit. */
  readonly orbitOf: readonly number[];
  /** For each point, the length of its orbit. */
  readonly orbitLength: readonly number[];
  readonly #fixed: bigint;
  readonly #store: Map<bigint, PointStabilizer>;
  readonly #carriers: Permutation[][] = [];

  /** The whole group, which is the stabilizer of no points. */
  constructor(chain: StabilizerChain, store: Map<bigint, PointStabilizer> = new Map()) {
    const n = chain.degree;
    const [orbitOf, orbitLength] = [new Array<number>(n).fill(0), new Array<number>(n).fill(0)];
    let fixed = 0n;
    for (const orbit of pointOrbits(n, chain.generators)) {
      for (const x of orbit) {
        orbitOf[x] = orbit[0];
        orbitLength[x] = orbit.length;
      }
      if (orbit.length === 1) fixed |= bitOf(orbit[0]);
    }
    this.chain = chain;
    this.order = chain.order;
    this.orbitOf = orbitOf;
    this.orbitLength = orbitLength;
    this.#fixed = fixed;
    this.#store = store;
  }

  /** The least point of each orbit. */
  get representatives(): number[] {
    return this.orbitOf.filter((least, x) => least === x);
  }

  /** For each x in the orbit of `point`, an element that sends x to `point`. */
  carriersTo(point: number): readonly Permutation[] {
    const { degree, generators } = this.chain;
    return (this.#carriers[point] ??= levelAt(point, [...generators], identity(degree)).inverses);
  }

  /** The subgroup that fixes one more point. */
  fixing(point: number): PointStabilizer {
    if (this.orbitLength[point] === 1) return this;
    const points = this.#fixed | bitOf(point);
    const known = this.#store.get(points);
    if (known) return known;
    const [carriers, random] = [this.carriersTo(point), seededRandom(this.#store.size)];
    const chain = StabilizerChain.ofDraws(this.chain.degree, this.order / BigInt(this.orbitLength[point]), () => {
      const g = this.chain.random(random);
      return compose(carriers[g[point]], g);
    });
    const made = new PointStabilizer(chain, this.#store);
    const kept = this.#store.get(made.#fixed) ?? made;
    this.#store.set(points, kept).set(made.#fixed, kept);
    return kept;
  }
}
