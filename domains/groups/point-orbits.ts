import type { Permutation } from './permutation.ts';

/** The orbits of some permutations, by least point. Each starts with that point. */
export function pointOrbits(degree: number, generators: readonly Permutation[]): number[][] {
  const seen = new Uint8Array(degree);
  const orbits: number[][] = [];
  for (let start = 0; start < degree; start++) if (!seen[start]) orbits.push(pointOrbit(start, generators, seen));
  return orbits;
}

/** The images of a point, in the order of a breadth-first search. It marks them in `seen`. */
export function pointOrbit(
  start: number,
  generators: readonly Permutation[],
  seen: Uint8Array = new Uint8Array(generators[0]?.length),
): number[] {
  const orbit = [start];
  seen[start] = 1;
  for (let i = 0; i < orbit.length; i++) {
    for (const g of generators) {
      const image = g[orbit[i]];
      if (!seen[image]) orbit.push(image);
      seen[image] = 1;
    }
  }
  return orbit;
}
