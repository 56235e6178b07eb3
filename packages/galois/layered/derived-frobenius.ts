import type { Dense } from '../../../categories/rings/capabilities.ts';
import { cycleTypeOrder } from '../../../domains/groups/permutation.ts';
import { nthPrime } from '../../../domains/numbers/primes.ts';
import { checkpoint } from '../../../foundation/control.ts';
import { listKey } from '../../../foundation/list-key.ts';
import { cycleTypeModulo } from '../../factor/modular/cycle-type.ts';
import { resolventOfSets } from './family-resolvents.ts';
import type { DescentState } from './state.ts';

/** The primes start past this many, since the small ones often divide the discriminant of a resolvent. */
const SKIPPED_PRIMES = 300;

/** The cycle types of one Frobenius element on some points, and on some others taken together. */
export interface JointType {
  readonly prime: number;
  readonly own: readonly number[];
  readonly others: readonly number[];
}

/** Cycle types of Frobenius on derived points, from the factors of their polynomials modulo primes. */
export class DerivedFrobenius {
  readonly #state: DescentState;
  readonly #known = new Map<string, { polynomial: Dense<bigint>; types: Map<number, number[] | undefined> }>();

  constructor(state: DescentState) {
    this.#state = state;
  }

  /** The types at the unramified ones among `count` primes. The group must keep each list of points. */
  *types(points: readonly number[], others: readonly (readonly number[])[], count: number): Generator<JointType> {
    for (let i = 0; i < count; i++) {
      checkpoint(this.#state.context.control, 'factoring modulo primes', i, count);
      const prime = nthPrime(SKIPPED_PRIMES + i);
      const types = [points, ...others].map((set) => this.#type(set, prime));
      if (types.every((type) => type !== undefined)) yield { prime, own: types[0], others: types.slice(1).flat() };
    }
  }

  #type(points: readonly number[], prime: number): number[] | undefined {
    const key = listKey(points);
    if (!this.#known.has(key)) {
      const { polynomial } = resolventOfSets(
        this.#state,
        points.map((point) => [point]),
      );
      this.#known.set(key, { polynomial, types: new Map() });
    }
    const { polynomial, types } = this.#known.get(key)!;
    if (!types.has(prime)) types.set(prime, cycleTypeModulo(polynomial, prime));
    return types.get(prime);
  }
}

/** The order, on its own points, of the least power of the element that fixes the others. */
export function relativeOrder({ own, others }: JointType): bigint {
  return cycleTypeOrder([...own, ...others]) / cycleTypeOrder(others);
}
