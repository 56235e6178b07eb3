import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import { ABELIAN_MONOID_NEEDS, AbelianMonoid } from './abelian-monoid.ts';
import { signedPower } from './group.ts';

/** An abelian monoid with negatives. Its `multiple` takes negative counts too. */
export interface AbelianGroup<T> extends AbelianMonoid<T> {
  /** The element that adds to `a` to give zero. */
  neg(a: T): T;
  /** `a` minus `b`. */
  sub(a: T, b: T): T;
}

/** The operations that an abelian group supplies. */
export const ABELIAN_GROUP_NEEDS = [...ABELIAN_MONOID_NEEDS, 'neg'] as const;

/** The same, as a type. @inline */
export type AbelianGroupNeeds = (typeof ABELIAN_GROUP_NEEDS)[number];

interface AbelianGroupKind extends Kind {
  readonly structure: AbelianGroup<this['element']>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const AbelianGroup = {
  ...category<AbelianGroupKind>('AbelianGroup', [AbelianMonoid], {
    'negatives cancel': (G, a) => G.isZero(G.add(a, G.neg(a))),
    'subtraction undoes addition': (G, a, b) => G.equals(G.sub(G.add(a, b), b), a),
    'a negative multiple negates': (G, a) => G.equals(G.multiple(a, -2), G.neg(G.add(a, a))),
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<AbelianGroup<T>, AbelianGroupNeeds>): AbelianGroup<T> {
    own = supplied('AbelianGroup', ABELIAN_GROUP_NEEDS, own);
    const { zero, add, neg } = own;
    return {
      ...AbelianMonoid.define(own),
      sub: (a, b) => add(a, neg(b)),
      multiple: (a, n) => signedPower({ one: zero, mul: add, inverse: neg }, a, n),
      ...own,
      categories: joining(AbelianGroup, own),
    };
  },
};
