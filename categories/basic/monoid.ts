import { category, joining, type Kind, type Operations } from '../category.ts';
import { balancedFold, binaryPower, COUNTS } from './iteration.ts';
import { SetCategory, type SetNeeds } from './set.ts';

/** An associative product with an identity. */
export interface Monoid<T> extends SetCategory<T> {
  readonly one: T;
  mul(a: T, b: T): T;
  isOne(a: T): boolean;
  pow(a: T, n: number | bigint): T;
  product(factors: readonly T[]): T;
}

/** The operations that a monoid supplies. @inline */
export type MonoidNeeds = SetNeeds | 'one' | 'mul';

interface MonoidKind extends Kind {
  readonly structure: Monoid<this['element']>;
}

export const Monoid = {
  ...category<MonoidKind>('Monoid', [SetCategory], {
    'multiplication is associative': (M, a, b, c) => M.equals(M.mul(M.mul(a, b), c), M.mul(a, M.mul(b, c))),
    'one is neutral': (M, a) => M.equals(M.mul(M.one, a), a) && M.equals(M.mul(a, M.one), a),
    'isOne tells one': (M, a) => M.isOne(M.one) && M.isOne(a) === M.equals(a, M.one),
    'product multiplies in order': (M, a, b, c) => M.equals(M.product([a, b, c]), M.mul(M.mul(a, b), c)),
    'a power is a repeated product': (M, a, _b, _c, draw) => {
      const n = draw(COUNTS);
      return M.equals(M.pow(a, n), M.product(Array<unknown>(n).fill(a)));
    },
  }),

  define<T>(own: Operations<Monoid<T>, MonoidNeeds>): Monoid<T> {
    const { one, mul, equals } = own;
    return {
      ...SetCategory.define(own),
      isOne: (a) => equals(a, one),
      pow: (a, n) => binaryPower(mul, one, a, n),
      product: (factors) => balancedFold(mul, one, factors),
      ...own,
      categories: joining(Monoid, own),
    };
  },
};
