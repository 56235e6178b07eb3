import { compose, invert, type Permutation } from './permutation.ts';

/** The subgroup that fixes the base points before `point`, and its orbit of `point`. */
export interface ChainLevel {
  readonly point: number;
  readonly generators: readonly Permutation[];
  readonly orbit: readonly number[];
  /** For each q in the orbit, `transversal[q]` lies in this subgroup and sends `point` to q. */
  readonly transversal: readonly Permutation[];
}

/** A level that can take more generators. */
export interface GrowingLevel extends ChainLevel {
  readonly generators: Permutation[];
  readonly orbit: number[];
  readonly transversal: Permutation[];
  /** The inverses of the transversal. */
  readonly inverses: Permutation[];
}

/** The orbit of a point, with a transversal. `one` is the identity. */
export function levelAt(point: number, generators: Permutation[], one: Permutation): GrowingLevel {
  const [transversal, inverses] = [new Array<Permutation>(one.length), new Array<Permutation>(one.length)];
  transversal[point] = inverses[point] = one;
  const level = { point, generators, orbit: [point], transversal, inverses };
  closeOrbit(level, 0);
  return level;
}

/** Gives a level one more generator. */
export function extendLevel(level: GrowingLevel, added: Permutation): void {
  level.generators.push(added);
  closeOrbit(level, level.orbit.length);
}

/** The first `known` points of the orbit have met all generators but the last. */
function closeOrbit({ generators, orbit, transversal, inverses }: GrowingLevel, known: number): void {
  for (let i = 0; i < orbit.length; i++) {
    for (let g = i < known ? generators.length - 1 : 0; g < generators.length; g++) {
      const image = generators[g][orbit[i]];
      if (transversal[image] !== undefined) continue;
      orbit.push(image);
      transversal[image] = compose(generators[g], transversal[orbit[i]]);
      inverses[image] = invert(transversal[image]);
    }
  }
}

/** The order of the factor group that some consecutive levels of a chain make up. */
export const orderOfLevels = (levels: readonly ChainLevel[]): bigint =>
  levels.reduce((product, { orbit }) => product * BigInt(orbit.length), 1n);
