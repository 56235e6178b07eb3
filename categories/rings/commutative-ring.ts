import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import { Ring, RING_NEEDS, type RingNeeds } from './ring.ts';

/** A ring whose multiplication commutes. */
export interface CommutativeRing<T> extends Ring<T> {
  /** The category adds no operation, so this marks it for the type checker. */
  readonly commutative: true;
}

interface CommutativeRingKind extends Kind {
  readonly structure: CommutativeRing<this['element']>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const CommutativeRing = {
  ...category<CommutativeRingKind>('CommutativeRing', [Ring], {
    'multiplication is commutative': (R, a, b) => R.equals(R.mul(a, b), R.mul(b, a)),
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<CommutativeRing<T>, RingNeeds>): CommutativeRing<T> {
    own = supplied('CommutativeRing', RING_NEEDS, own);
    return { ...Ring.define(own), commutative: true, categories: joining(CommutativeRing, own) };
  },
};
