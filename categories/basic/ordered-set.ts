import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import { SetCategory, type SetNeeds } from './set.ts';

/** A totally ordered set. */
export interface OrderedSet<T> extends SetCategory<T> {
  /** Negative, zero or positive as `a` is less than, equal to or greater than `b`. */
  compare(a: T, b: T): number;
  /** The lesser of the two. */
  min(a: T, b: T): T;
  /** The greater of the two. */
  max(a: T, b: T): T;
}

interface OrderedSetKind extends Kind {
  readonly structure: OrderedSet<this['element']>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const OrderedSet = {
  ...category<OrderedSetKind>('OrderedSet', [SetCategory], {
    'the order is antisymmetric': (S, a, b) => Math.sign(S.compare(a, b)) + Math.sign(S.compare(b, a)) === 0,
    'the order is transitive': (S, a, b, c) => S.compare(a, b) > 0 || S.compare(b, c) > 0 || S.compare(a, c) <= 0,
    'only equal elements tie': (S, a, b) => (S.compare(a, b) === 0) === S.equals(a, b),
    'min is at most max': (S, a, b) => S.compare(S.min(a, b), a) <= 0 && S.compare(a, S.max(a, b)) <= 0,
    'min and max are the two elements in order': (S, a, b) => {
      const [least, greatest] = S.compare(a, b) <= 0 ? [a, b] : [b, a];
      return S.equals(S.min(a, b), least) && S.equals(S.max(a, b), greatest);
    },
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<OrderedSet<T>, Exclude<SetNeeds, 'equals'> | 'compare'>): OrderedSet<T> {
    own = supplied('OrderedSet', ['name', 'random', 'toExpression', 'compare'], own);
    const { compare } = own;
    return {
      ...SetCategory.define<T>({ equals: (a, b) => compare(a, b) === 0, ...own }),
      min: (a, b) => (compare(a, b) <= 0 ? a : b),
      max: (a, b) => (compare(a, b) >= 0 ? a : b),
      ...own,
      categories: joining(OrderedSet, own),
    };
  },
};
