import { checkEngineCap, ENGINE_CAPS } from '../engine-caps.ts';

/** Two values are equal exactly when their keys are. */
export type Key = string | number | bigint;

/** A growing list of distinct values, each known by its position. */
export interface Numbering<T> {
  readonly values: readonly T[];
  /** The position of `value`, which is appended if it is new. */
  numberOf(value: T): number;
}

/** A numbering that tells values apart by their keys. It starts with one value. */
export class KeyedNumbering<T> implements Numbering<T> {
  readonly values: T[] = [];
  readonly #key: (value: T) => Key;
  readonly #numbers = new Map<Key, number>();

  constructor(first: T, key: (value: T) => Key) {
    this.#key = key;
    this.numberOf(first);
  }

  /** The position of `value`, or -1 if it has none yet. */
  indexOf(value: T): number {
    return this.#numbers.get(this.#key(value)) ?? -1;
  }

  numberOf(value: T): number {
    const key = this.#key(value);
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    checkEngineCap(ENGINE_CAPS.tableSize, this.values.length + 1, 'the size of the orbit');
    this.#numbers.set(key, this.values.length);
    return this.values.push(value) - 1;
  }
}

/**
 * Extends `orbit`, breadth first, until the generators keep it. In the answer, `moves[k][i]` is the number of the
 * image of value i under generator k. The search stops short when `proceed`, asked before each value, says no.
 */
export function searchOrbit<G, T>(
  orbit: Numbering<T>,
  generators: readonly G[],
  act: (g: G, value: T) => T,
  proceed?: (done: number) => boolean,
): number[][] {
  const { values } = orbit;
  const moves = generators.map((): number[] => []);
  for (let i = 0; i < values.length && (!proceed || proceed(i)); i++) {
    for (let k = 0; k < moves.length; k++) moves[k].push(orbit.numberOf(act(generators[k], values[i])));
  }
  return moves;
}

/** The distinct images of `start`, itself first. `checkSize` sees their number grow, and may throw. */
export function imagesUnder<G, T>(
  generators: readonly G[],
  start: T,
  act: (g: G, value: T) => T,
  key: (value: T) => Key,
  checkSize?: (size: number) => void,
): T[] {
  const orbit = new KeyedNumbering(start, key);
  searchOrbit(orbit, generators, act, () => {
    checkSize?.(orbit.values.length);
    return true;
  });
  return orbit.values;
}
