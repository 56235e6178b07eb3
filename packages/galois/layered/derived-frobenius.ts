import type { Dense } from '../../../categories/rings/capabilities.ts';
import { cycleTypeOrder } from '../../../domains/groups/permutation.ts';
import { checkpoint } from '../../../foundation/control.ts';
import { listKey } from '../../../foundation/list-key.ts';
import type { FrobeniusType } from '../grounds/ground.ts';
import { resolventOfPoints } from './family-resolvents.ts';
import type { DescentState } from './state.ts';

/** The cycle types of one Frobenius element on some points, and on some others taken together. */
export interface JointType {
  readonly at: Omit<FrobeniusType, 'cycleType'>;
  readonly own: readonly number[];
  readonly others: readonly number[];
}

/** Cycle types of Frobenius on derived points, from the factors of their polynomials at the places of the base field. */
export class DerivedFrobenius<C> {
  readonly #state: DescentState<C>;
  readonly #known = new Map<string, { polynomial: Dense<C>; types: Map<number, FrobeniusType | undefined> }>();

  constructor(state: DescentState<C>) {
    this.#state = state;
  }

  /** The types at the unramified ones among `count` places. The group must keep each list of points. */
  *types(points: readonly number[], others: readonly (readonly number[])[], count: number): Generator<JointType> {
    const { ground, control } = this.#state.context;
    for (let i = 0; i < count; i++) {
      checkpoint(control, 'factoring modulo primes', i, count);
      const types = [points, ...others].map((set) => this.#type(set, ground.firstLargePlace + i));
      if (!types.every((type) => type !== undefined)) continue;
      const { cycleType: own, ...at } = types[0];
      yield { at, own, others: types.slice(1).flatMap(({ cycleType }) => cycleType) };
    }
  }

  #type(points: readonly number[], place: number): FrobeniusType | undefined {
    const key = listKey(points);
    if (!this.#known.has(key))
      this.#known.set(key, { polynomial: resolventOfPoints(this.#state, points).polynomial, types: new Map() });
    const { polynomial, types } = this.#known.get(key)!;
    if (!types.has(place)) types.set(place, this.#state.context.ground.frobeniusType(polynomial, place));
    return types.get(place);
  }
}

/** The order, on its own points, of the least power of the element that fixes the others. */
export function relativeOrder({ own, others }: JointType): bigint {
  return cycleTypeOrder([...own, ...others]) / cycleTypeOrder(others);
}
