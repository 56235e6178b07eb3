import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import { AbelianMonoid } from './abelian-monoid.ts';
import { OrderedSet } from './ordered-set.ts';

/** Exponents of monomials: a monomial order, with division and least common multiples written additively. */
export interface OrderedAbelianMonoidSup<T> extends AbelianMonoid<T>, OrderedSet<T> {
  /** The `c` with `b + c = a`, if there is one. */
  subtractIfCan(a: T, b: T): T | undefined;
  /** The least element from which both `a` and `b` can be subtracted. */
  sup(a: T, b: T): T;
}

const NEEDS = ['name', 'random', 'toExpression', 'zero', 'add', 'compare', 'subtractIfCan', 'sup'] as const;

/** @inline */
type Needs = (typeof NEEDS)[number];

interface SupKind extends Kind {
  readonly structure: OrderedAbelianMonoidSup<this['element']>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const OrderedAbelianMonoidSup = {
  ...category<SupKind>('OrderedAbelianMonoidSup', [AbelianMonoid, OrderedSet], {
    'addition keeps the order': (E, a, b, c) =>
      Math.sign(E.compare(a, b)) === Math.sign(E.compare(E.add(a, c), E.add(b, c))),
    'zero is least': (E, a) => E.compare(E.zero, a) <= 0,
    'subtractIfCan undoes addition': (E, a, b) => {
      const difference = E.subtractIfCan(E.add(a, b), b);
      return difference !== undefined && E.equals(difference, a);
    },
    'a difference adds back': (E, a, b) => {
      const difference = E.subtractIfCan(a, b);
      return difference === undefined || E.equals(E.add(b, difference), a);
    },
    'sup is a common multiple': (E, a, b) => [a, b].every((e) => E.subtractIfCan(E.sup(a, b), e) !== undefined),
    'sup is the least one': (E, a, b, c) =>
      E.equals(E.sup(a, E.add(a, b)), E.add(a, b)) &&
      [c, E.add(a, b)].every(
        (bound) =>
          [a, b].some((e) => E.subtractIfCan(bound, e) === undefined) ||
          E.subtractIfCan(bound, E.sup(a, b)) !== undefined,
      ),
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<OrderedAbelianMonoidSup<T>, Needs>): OrderedAbelianMonoidSup<T> {
    own = supplied('OrderedAbelianMonoidSup', NEEDS, own);
    const ordered = { ...own, ...OrderedSet.define(own) };
    return { ...ordered, ...AbelianMonoid.define(ordered), categories: joining(OrderedAbelianMonoidSup, own) };
  },
};
