import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import type { Permutation } from '../../domains/groups/permutation.ts';

/** The orbits of a group on ordered pairs. */
export interface Orbitals {
  /** The number of the orbit of (x, y), at xn + y. */
  readonly numbers: Int32Array;
  readonly lengths: readonly number[];
}

/** The orbitals of the group with these generators, on its first n points, which it must keep. */
export function orbitalsOf(n: number, generators: readonly Permutation[]): Orbitals {
  const numbers = new Int32Array(n * n).fill(-1);
  const lengths: number[] = [];
  for (let start = 0; start < n * n; start++) {
    if (numbers[start] >= 0) continue;
    const orbit = [start];
    numbers[start] = lengths.length;
    for (let i = 0; i < orbit.length; i++) {
      const x = (orbit[i] / n) | 0;
      const y = orbit[i] - x * n;
      for (const g of generators) {
        const image = g[x] * n + g[y];
        if (numbers[image] >= 0) continue;
        numbers[image] = lengths.length;
        orbit.push(image);
      }
    }
    lengths.push(orbit.length);
  }
  return { numbers, lengths };
}

/** Two points, the smaller first. */
export type Pair = readonly [number, number];

/** The orbits of a group on the unordered pairs of its first n points. Each is an orbital joined with its reverse. */
export class PairOrbits {
  /** By size. */
  readonly orbits: readonly (readonly Pair[])[];
  readonly #n: number;

  constructor(G: PermutationGroup, n: number) {
    this.#n = n;
    const { numbers } = orbitalsOf(n, G.generators);
    const orbits: Pair[][] = [];
    for (let a = 0; a < n; a++) {
      for (let b = a + 1; b < n; b++) (orbits[Math.min(numbers[a * n + b], numbers[b * n + a])] ??= []).push([a, b]);
    }
    this.orbits = Object.values(orbits).sort((a, b) => a.length - b.length);
  }

  /** Whether a subgroup has more orbits. */
  areSplitBy(H: PermutationGroup): boolean {
    return new PairOrbits(H, this.#n).orbits.length > this.orbits.length;
  }
}
