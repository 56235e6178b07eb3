import { category, joining, type Kind, type Operations } from '../category.ts';
import { balancedFold, binaryPower, COUNTS } from './iteration.ts';
import { SetCategory, type SetNeeds } from './set.ts';

/** An associative and commutative sum with a zero. */
export interface AbelianMonoid<T> extends SetCategory<T> {
  readonly zero: T;
  add(a: T, b: T): T;
  isZero(a: T): boolean;
  /** The sum of `n` copies of `a`. */
  multiple(a: T, n: number | bigint): T;
  sum(terms: readonly T[]): T;
}

/** The operations that an abelian monoid supplies. @inline */
export type AbelianMonoidNeeds = SetNeeds | 'zero' | 'add';

interface AbelianMonoidKind extends Kind {
  readonly structure: AbelianMonoid<this['element']>;
}

export const AbelianMonoid = {
  ...category<AbelianMonoidKind>('AbelianMonoid', [SetCategory], {
    'addition is associative': (M, a, b, c) => M.equals(M.add(M.add(a, b), c), M.add(a, M.add(b, c))),
    'addition is commutative': (M, a, b) => M.equals(M.add(a, b), M.add(b, a)),
    'zero is neutral': (M, a) => M.equals(M.add(M.zero, a), a),
    'isZero tells zero': (M, a) => M.isZero(M.zero) && M.isZero(a) === M.equals(a, M.zero),
    'sum adds': (M, a, b, c) => M.equals(M.sum([a, b, c]), M.add(M.add(a, b), c)),
    'a multiple is a repeated sum': (M, a, _b, _c, draw) => {
      const n = draw(COUNTS);
      return M.equals(M.multiple(a, n), M.sum(Array<unknown>(n).fill(a)));
    },
  }),

  define<T>(own: Operations<AbelianMonoid<T>, AbelianMonoidNeeds>): AbelianMonoid<T> {
    const { zero, add, equals } = own;
    return {
      ...SetCategory.define(own),
      isZero: (a) => equals(a, zero),
      multiple: (a, n) => binaryPower(add, zero, a, n),
      sum: (terms) => balancedFold(add, zero, terms),
      ...own,
      categories: joining(AbelianMonoid, own),
    };
  },
};
