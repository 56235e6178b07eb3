import { category, joining, type Kind, type Operations } from '../category.ts';
import { Ring, type RingNeeds } from './ring.ts';

/** A ring whose multiplication commutes. */
export interface CommutativeRing<T> extends Ring<T> {
  /** The category adds no operation, so this marks it for the type checker. */
  readonly commutative: true;
}

interface CommutativeRingKind extends Kind {
  readonly structure: CommutativeRing<this['element']>;
}

export const CommutativeRing = {
  ...category<CommutativeRingKind>('CommutativeRing', [Ring], {
    'multiplication is commutative': (R, a, b) => R.equals(R.mul(a, b), R.mul(b, a)),
  }),

  define<T>(own: Operations<CommutativeRing<T>, RingNeeds>): CommutativeRing<T> {
    return { ...Ring.define(own), commutative: true, categories: joining(CommutativeRing, own) };
  },
};
