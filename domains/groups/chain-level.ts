import { compose, invert, type Permutation } from './permutation.ts';

/** The subgroup that fixes the base points before `point`, and its orbit of `point`. */
export interface ChainLevel {
  readonly point: number;
  readonly generators: readonly Permutation[];
  readonly orbit: readonly number[];
  /** For each q in the orbit, `transversal[q]` lies in this subgroup and sends `point` to q. */
  readonly transversal: readonly Permutation[];
}

/** How the elements of a level act and multiply. They may be permutations that carry more, such as a word. */
export interface LevelElements<T> {
  permutationOf(g: T): Permutation;
  compose(g: T, h: T): T;
  invert(g: T): T;
}

const PERMUTATIONS: LevelElements<Permutation> = { permutationOf: (g) => g, compose, invert };

/** A level that can take more generators. */
export interface GrowingLevel<T = Permutation> {
  readonly point: number;
  readonly generators: T[];
  readonly orbit: number[];
  readonly transversal: T[];
  /** The inverses of the transversal. */
  readonly inverses: T[];
  readonly elements: LevelElements<T>;
}

/** The orbit of a point, with a transversal. `one` is the identity. */
export function levelOf<T>(elements: LevelElements<T>, point: number, generators: T[], one: T): GrowingLevel<T> {
  // A chain may have a trivial level for each point, and those must stay small.
  const length = generators.length > 0 ? elements.permutationOf(one).length : 0;
  const [transversal, inverses] = [new Array<T>(length), new Array<T>(length)];
  transversal[point] = inverses[point] = one;
  const level = { point, generators, orbit: [point], transversal, inverses, elements };
  closeOrbit(level, 0);
  return level;
}

/** The same, for plain permutations. */
export const levelAt = (point: number, generators: Permutation[], one: Permutation): GrowingLevel =>
  levelOf(PERMUTATIONS, point, generators, one);

/** Gives a level one more generator. */
export function extendLevel<T>(level: GrowingLevel<T>, added: T): void {
  level.generators.push(added);
  closeOrbit(level, level.orbit.length);
}

/** The first `known` points of the orbit have met all generators but the last. */
function closeOrbit<T>({ generators, orbit, transversal, inverses, elements }: GrowingLevel<T>, known: number): void {
  for (let i = 0; i < orbit.length; i++) {
    for (let g = i < known ? generators.length - 1 : 0; g < generators.length; g++) {
      const image = elements.permutationOf(generators[g])[orbit[i]];
      if (transversal[image] !== undefined) continue;
      orbit.push(image);
      transversal[image] = elements.compose(generators[g], transversal[orbit[i]]);
      inverses[image] = elements.invert(transversal[image]);
    }
  }
}

/** The order of the factor group that some consecutive levels of a chain make up. */
export const orderOfLevels = (levels: readonly ChainLevel[]): bigint =>
  levels.reduce((product, { orbit }) => product * BigInt(orbit.length), 1n);
