import { OrderedSet } from '../basic/ordered-set.ts';
import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import { Ring, RING_NEEDS, type RingNeeds } from './ring.ts';

/** A ring with a total order that sums, and products by positive elements, keep. */
export interface OrderedRing<T> extends Ring<T>, OrderedSet<T> {
  /** The greater of `a` and its negative. */
  abs(a: T): T;
}

interface OrderedRingKind extends Kind {
  readonly structure: OrderedRing<this['element']>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const OrderedRing = {
  ...category<OrderedRingKind>('OrderedRing', [Ring, OrderedSet], {
    'sums keep the order': (R, a, b, c) =>
      Math.sign(R.compare(a, b)) === Math.sign(R.compare(R.add(a, c), R.add(b, c))),
    'signs multiply': (R, a, b) => {
      const sign = (x: unknown): number => Math.sign(R.compare(x, R.zero));
      return sign(R.mul(a, b)) === sign(a) * sign(b);
    },
    'abs drops the sign': (R, a) => R.equals(R.abs(a), R.max(a, R.neg(a))),
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<OrderedRing<T>, RingNeeds | 'compare'>): OrderedRing<T> {
    own = supplied('OrderedRing', [...RING_NEEDS, 'compare'], own);
    const R = { ...OrderedSet.define<T>(own), ...Ring.define(own) };
    return { abs: (a) => R.max(a, R.neg(a)), ...R, categories: joining(OrderedRing, own) };
  },
};
