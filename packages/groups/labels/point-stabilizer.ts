import { compose, identity, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { SimsTable } from './sims-table.ts';

/**
 * The subgroup that fixes some points, in a group of degree at most 31. All such subgroups of one group share a store,
 * by sets of fixed points as bits, so each is computed once in whatever order its points come.
 */
export class PointStabilizer {
  readonly table: SimsTable;
  readonly order: bigint;
  /** For each point, the least point of its orbit. */
  readonly orbitOf: readonly number[];
  /** For each point, the length of its orbit. */
  readonly orbitLength: readonly number[];
  readonly #fixed: number;
  readonly #store: Map<number, PointStabilizer>;
  readonly #carriers: Permutation[][] = [];
  #inverses: Permutation[] | undefined;

  /** The whole group, which is the stabilizer of no points. */
  constructor(table: SimsTable, store: Map<number, PointStabilizer> = new Map()) {
    const n = table.degree;
    const [orbitOf, orbitLength] = [new Array<number>(n).fill(-1), new Array<number>(n).fill(0)];
    let fixed = 0;
    for (let start = 0; start < n; start++) {
      if (orbitOf[start] >= 0) continue;
      const orbit = [start];
      orbitOf[start] = start;
      for (const x of orbit) {
        for (const g of table.generators) {
          if (orbitOf[g[x]] >= 0) continue;
          orbitOf[g[x]] = start;
          orbit.push(g[x]);
        }
      }
      for (const x of orbit) orbitLength[x] = orbit.length;
      if (orbit.length === 1) fixed |= 1 << start;
    }
    this.table = table;
    this.order = table.order;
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
    if (this.#carriers[point]) return this.#carriers[point];
    const { degree, generators } = this.table;
    const inverses = (this.#inverses ??= generators.map(invert));
    const carriers = new Array<Permutation>(degree);
    carriers[point] = identity(degree);
    const orbit = [point];
    for (const x of orbit) {
      for (let k = 0; k < generators.length; k++) {
        const image = generators[k][x];
        if (carriers[image]) continue;
        carriers[image] = compose(carriers[x], inverses[k]);
        orbit.push(image);
      }
    }
    return (this.#carriers[point] = carriers);
  }

  /** The subgroup that fixes one more point. */
  fixing(point: number): PointStabilizer {
    if (this.orbitLength[point] === 1) return this;
    const points = this.#fixed | (1 << point);
    const known = this.#store.get(points);
    if (known) return known;
    const [carriers, random] = [this.carriersTo(point), seededRandom(points)];
    const table = SimsTable.ofDraws(this.table.degree, this.order / BigInt(this.orbitLength[point]), () => {
      const g = this.table.random(random);
      return compose(carriers[g[point]], g);
    });
    const made = new PointStabilizer(table, this.#store);
    const kept = this.#store.get(made.#fixed) ?? made;
    this.#store.set(points, kept).set(made.#fixed, kept);
    return kept;
  }
}
