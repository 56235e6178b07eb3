import { category, joining, type Kind, type Operations } from '../category.ts';
import { AbelianMonoid, type AbelianMonoidNeeds } from './abelian-monoid.ts';
import { signedPower } from './group.ts';

/** An abelian monoid with negatives. Its `multiple` takes negative counts too. */
export interface AbelianGroup<T> extends AbelianMonoid<T> {
  neg(a: T): T;
  sub(a: T, b: T): T;
}

/** The operations that an abelian group supplies. @inline */
export type AbelianGroupNeeds = AbelianMonoidNeeds | 'neg';

interface AbelianGroupKind extends Kind {
  readonly structure: AbelianGroup<this['element']>;
}

export const AbelianGroup = {
  ...category<AbelianGroupKind>('AbelianGroup', [AbelianMonoid], {
    'negatives cancel': (G, a) => G.isZero(G.add(a, G.neg(a))),
    'subtraction undoes addition': (G, a, b) => G.equals(G.sub(G.add(a, b), b), a),
    'a negative multiple negates': (G, a) => G.equals(G.multiple(a, -2), G.neg(G.add(a, a))),
  }),

  define<T>(own: Operations<AbelianGroup<T>, AbelianGroupNeeds>): AbelianGroup<T> {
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
