import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { compose, identity, invert, type Permutation } from '../../domains/groups/permutation.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { checkLimit, DEFAULT_LIMITS, type Limits } from '../../foundation/limits.ts';
import { listKey } from '../../foundation/list-key.ts';
import { seededRandom } from '../../foundation/random.ts';

/** A left action of permutations on values of type T. Two values are equal when their keys are. */
export interface Action<T> {
  act(g: Permutation, value: T): T;
  key(value: T): string | number | bigint;
}

/** The action on ordered lists of points. */
export const onTuples: Action<readonly number[]> = {
  act: (g, points) => points.map((point) => g[point]),
  key: listKey,
};

/** The action on sets of points, each listed in increasing order. */
export const onSets: Action<readonly number[]> = {
  act: (g, points) => sortPoints(points.map((point) => g[point])),
  key: listKey,
};

/** Sorts in place. Insertion beats the built-in sort several times over on the short lists that actions move. */
export function sortPoints(points: number[]): number[] {
  if (points.length > 64) return points.sort((a, b) => a - b);
  for (let i = 1; i < points.length; i++) {
    const point = points[i];
    let j = i;
    for (; j > 0 && points[j - 1] > point; j--) points[j] = points[j - 1];
    points[j] = point;
  }
  return points;
}

/** The orbit of a value, numbered from the value itself in the order of a breadth-first search. */
export class Orbit<T> {
  readonly group: PermutationGroup;
  readonly values: T[] = [];
  /** How each generator of the group permutes the numbers of the values. */
  readonly moves: number[][];
  readonly #action: Action<T>;
  readonly #numbers = new Map<string | number | bigint, number>();
  readonly #parents: number[] = [];

  private constructor(group: PermutationGroup, action: Action<T>) {
    this.group = group;
    this.moves = group.generators.map(() => []);
    this.#action = action;
  }

  /** The orbit of `value`. Refused past the limit `groupOrder`. */
  static of<T>(group: PermutationGroup, value: T, action: Action<T>, limits?: Partial<Limits>): Orbit<T> {
    const most = limits?.groupOrder ?? DEFAULT_LIMITS.groupOrder;
    const orbit = Orbit.within(most, group, value, action);
    if (!orbit) checkLimit('groupOrder', most + 1, 'the size of the orbit, so far,', limits);
    return orbit as Orbit<T>;
  }

  /** The orbit of `value`, unless it has more than `most` elements. */
  static within<T>(most: number, group: PermutationGroup, value: T, action: Action<T>): Orbit<T> | undefined {
    const orbit = new Orbit(group, action);
    const { values, moves } = orbit;
    orbit.#number(value, -1);
    for (let i = 0; i < values.length; i++) {
      if (values.length > most) return undefined;
      for (let k = 0; k < moves.length; k++)
        moves[k].push(orbit.#number(action.act(group.generators[k], values[i]), i));
    }
    return orbit;
  }

  get size(): number {
    return this.values.length;
  }

  /** The number of `value`, or -1 outside the orbit. */
  indexOf(value: T): number {
    return this.#numbers.get(this.#action.key(value)) ?? -1;
  }

  /** How any element `g` of the group permutes the numbers of the values. */
  induced(g: Permutation): Permutation {
    return this.values.map((value) => this.indexOf(this.#action.act(g, value)));
  }

  /** An element of the group that carries the first value to the i-th. */
  representative(i: number): Permutation {
    let product = identity(this.group.degree);
    for (; i > 0; i = this.#parents[i]) {
      const k = this.moves.findIndex((move) => move[this.#parents[i]] === i);
      product = compose(product, this.group.generators[k]);
    }
    return product;
  }

  /** The subgroup that fixes the first value. Random Schreier generators are uniform in it, so few are needed. */
  stabilizer(): PermutationGroup {
    const { group } = this;
    const random = seededRandom();
    const order = group.order / BigInt(this.size);
    let found = new PermutationGroup(group.degree, []);
    while (found.order < order) {
      const g = group.random(random);
      const fixing = compose(invert(this.representative(this.indexOf(this.#action.act(g, this.values[0])))), g);
      if (!found.contains(fixing)) found = new PermutationGroup(group.degree, [...found.generators, fixing]);
    }
    return found;
  }

  #number(value: T, parent: number): number {
    const key = this.#action.key(value);
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    checkEngineCap(ENGINE_CAPS.tableSize, this.values.length + 1, 'the size of the orbit');
    this.#numbers.set(key, this.values.length);
    this.#parents.push(parent);
    return this.values.push(value) - 1;
  }
}

/** The orbits that make up `values`, a set that the group keeps. */
export function orbitsOn<T>(
  group: PermutationGroup,
  values: readonly T[],
  action: Action<T>,
  limits?: Partial<Limits>,
): Orbit<T>[] {
  checkEngineCap(ENGINE_CAPS.tableSize, values.length, 'the size of the set that the group acts on');
  const left = new Map(values.map((value) => [action.key(value), value]));
  const found: Orbit<T>[] = [];
  for (const value of left.values()) {
    const orbit = Orbit.of(group, value, action, limits);
    for (const member of orbit.values) left.delete(action.key(member));
    found.push(orbit);
  }
  return found;
}
