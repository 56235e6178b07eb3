import { InvalidError } from '../../foundation/errors.ts';
import { binaryPower } from '../basic/iteration.ts';
import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import { EuclideanDomain } from './euclidean-domain.ts';
import { RING_NEEDS, type RingNeeds } from './ring.ts';
import { UniqueFactorizationDomain } from './unique-factorization-domain.ts';

/** A commutative ring where every non-zero element is a unit. Its `pow` takes negative exponents too. */
export interface Field<T> extends EuclideanDomain<T>, UniqueFactorizationDomain<T> {
  /** A domain supplies it for non-zero elements; the category refuses zero. */
  inverse(a: T): T;
}

interface FieldKind extends Kind {
  readonly structure: Field<this['element']>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const Field = {
  ...category<FieldKind>('Field', [EuclideanDomain, UniqueFactorizationDomain], {
    'non-zero elements have inverses': (K, a) => K.isZero(a) || K.isOne(K.mul(a, K.inverse(a))),
    'division multiplies by the inverse': (K, a, b) => K.isZero(b) || K.equals(K.div(a, b), K.mul(a, K.inverse(b))),
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<Field<T>, RingNeeds | 'inverse'>): Field<T> {
    own = supplied('Field', [...RING_NEEDS, 'inverse'], own);
    const { zero, one, mul, pow = (a, n) => binaryPower(mul, one, a, n) } = own;
    const inverse = (a: T): T => {
      if (K.isZero(a)) throw new InvalidError('division by zero');
      return own.inverse(a);
    };
    const euclidean = EuclideanDomain.define<T>({
      exquo: (a, b) => (K.isZero(b) ? undefined : mul(a, own.inverse(b))),
      isUnit: (a) => !K.isZero(a),
      unitPart: (a) => (K.isZero(a) ? one : a),
      gcd: (a, b) => (K.isZero(a) && K.isZero(b) ? zero : one),
      euclideanSize: () => 0n,
      divide: (a, b) => ({ quotient: K.div(a, b), remainder: zero }),
      ...own,
      // A ring that is declared a field brings powers without negative exponents, and may know too few inverses.
      pow: (a, n) => (n < 0 ? pow(inverse(a), -n) : pow(a, n)),
      recip: (a) => (K.isZero(a) ? undefined : own.inverse(a)),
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
