import { InvalidError } from '../../foundation/errors.ts';
import { signedPower } from '../basic/group.ts';
import { category, joining, type Kind, type Operations } from '../category.ts';
import { EuclideanDomain } from './euclidean-domain.ts';
import type { RingNeeds } from './ring.ts';
import { UniqueFactorizationDomain } from './unique-factorization-domain.ts';

/** A commutative ring where every non-zero element is a unit. Its `pow` takes negative exponents too. */
export interface Field<T> extends EuclideanDomain<T>, UniqueFactorizationDomain<T> {
  /** A domain supplies it for non-zero elements; the category refuses zero. */
  inverse(a: T): T;
}

/** The operations that a field supplies. @inline */
export type FieldNeeds = RingNeeds | 'inverse';

interface FieldKind extends Kind {
  readonly structure: Field<this['element']>;
}

export const Field = {
  ...category<FieldKind>('Field', [EuclideanDomain, UniqueFactorizationDomain], {
    'non-zero elements have inverses': (K, a) => K.isZero(a) || K.isOne(K.mul(a, K.inverse(a))),
    'division multiplies by the inverse': (K, a, b) => K.isZero(b) || K.equals(K.div(a, b), K.mul(a, K.inverse(b))),
  }),

  define<T>(own: Operations<Field<T>, FieldNeeds>): Field<T> {
    const { zero, one, mul } = own;
    const inverse = (a: T): T => {
      if (K.isZero(a)) throw new InvalidError('division by zero');
      return own.inverse(a);
    };
    const euclidean = EuclideanDomain.define<T>({
      pow: (a, n) => signedPower(K, a, n),
      exquo: (a, b) => (K.isZero(b) ? undefined : mul(a, own.inverse(b))),
      isUnit: (a) => !K.isZero(a),
      unitPart: (a) => (K.isZero(a) ? one : a),
      gcd: (a, b) => (K.isZero(a) && K.isZero(b) ? zero : one),
      euclideanSize: () => 0n,
      divide: (a, b) => ({ quotient: K.div(a, b), remainder: zero }),
      ...own,
    });
    const K: Field<T> = {
      isIrreducible: () => false,
      factor(a) {
        if (K.isZero(a)) throw new InvalidError('zero has no factorization');
        return { unit: a, factors: [] };
      },
      ...euclidean,
      inverse,
      categories: joining(Field, own),
    };
    return K;
  },
};
