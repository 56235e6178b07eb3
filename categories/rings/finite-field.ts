import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import { Field } from './field.ts';
import { RING_NEEDS, type RingNeeds } from './ring.ts';

/** A field with finitely many elements, which are numbered from 0. */
export interface FiniteFieldCategory<T> extends Field<T> {
  readonly size: bigint;
  /** The element with a number from 0 to `size - 1`. */
  elementAt(index: bigint): T;
  /** The number of an element. In a prime field it is the least natural number that represents it. */
  indexOf(a: T): bigint;
  /** The p-th power, for the characteristic p. */
  frobenius(a: T): T;
  /** The p-th root. */
  inverseFrobenius(a: T): T;
}

/** @inline */
type Needs = RingNeeds | 'inverse' | 'size' | 'elementAt' | 'indexOf';

interface FiniteFieldKind extends Kind {
  readonly structure: FiniteFieldCategory<this['element']>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const FiniteFieldCategory = {
  ...category<FiniteFieldKind>('FiniteFieldCategory', [Field], {
    "Fermat's theorem holds": (K, a) => K.equals(K.pow(a, K.size), a),
    'Frobenius is the p-th power': (K, a) => K.equals(K.frobenius(a), K.pow(a, K.characteristic)),
    'Frobenius is additive': (K, a, b) => K.equals(K.frobenius(K.add(a, b)), K.add(K.frobenius(a), K.frobenius(b))),
    'Frobenius has an inverse': (K, a) => K.equals(K.inverseFrobenius(K.frobenius(a)), a),
    'elements are numbered below the size': (K, a) =>
      K.indexOf(a) >= 0n && K.indexOf(a) < K.size && K.equals(K.elementAt(K.indexOf(a)), a),
    'the last number below the size has its own element': (K) => K.indexOf(K.elementAt(K.size - 1n)) === K.size - 1n,
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<FiniteFieldCategory<T>, Needs>): FiniteFieldCategory<T> {
    own = supplied('FiniteFieldCategory', [...RING_NEEDS, 'inverse', 'size', 'elementAt', 'indexOf'], own);
    const K = Field.define(own);
    return {
      frobenius: (a) => K.pow(a, K.characteristic),
      inverseFrobenius: (a) => K.pow(a, own.size / K.characteristic),
      ...own,
      ...K,
      categories: joining(FiniteFieldCategory, own),
    };
  },
};
