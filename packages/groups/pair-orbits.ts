import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';

/** Two points, the smaller first. */
export type Pair = readonly [number, number];

/** The orbits of a group on the unordered pairs of its first n points, which it must keep. */
export class PairOrbits {
  /** By size. */
  readonly orbits: readonly (readonly Pair[])[];
  readonly #n: number;

  constructor(G: PermutationGroup, n: number) {
    this.#n = n;
    const seen = new Uint8Array(n * n);
    const orbits: Pair[][] = [];
    for (let a = 0; a < n; a++) {
      for (let b = a + 1; b < n; b++) if (!seen[a * n + b]) orbits.push(this.#orbit(G, [a, b], seen));
    }
    this.orbits = orbits.sort((a, b) => a.length - b.length);
  }

  /** Whether a subgroup has more orbits. */
  areSplitBy(H: PermutationGroup): boolean {
    const seen = new Uint8Array(this.#n * this.#n);
    return this.orbits.some((orbit) => this.#orbit(H, orbit[0], seen).length < orbit.length);
  }

  #orbit({ generators }: PermutationGroup, start: Pair, seen: Uint8Array): Pair[] {
    const orbit = [start];
    seen[start[0] * this.#n + start[1]] = 1;
    for (let i = 0; i < orbit.length; i++) {
      for (const g of generators) {
        const [x, y] = [g[orbit[i][0]], g[orbit[i][1]]];
        const code = x < y ? x * this.#n + y : y * this.#n + x;
        if (!seen[code]) orbit.push(x < y ? [x, y] : [y, x]);
        seen[code] = 1;
      }
    }
    return orbit;
  }
}
