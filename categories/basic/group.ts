import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import { binaryPower } from './iteration.ts';
import { Monoid, MONOID_NEEDS, type MonoidNeeds } from './monoid.ts';

/** A monoid with inverses. Its `pow` takes negative exponents too. */
export interface Group<T> extends Monoid<T> {
  /** The element whose product with `a`, on either side, is `one`. */
  inverse(a: T): T;
  /** b⁻¹ a b. */
  conjugate(a: T, b: T): T;
  /** a⁻¹ b⁻¹ a b. */
  commutator(a: T, b: T): T;
}

interface GroupKind extends Kind {
  readonly structure: Group<this['element']>;
}

/** Powers with exponents of either sign. */
export function signedPower<T>(G: Pick<Group<T>, 'one' | 'mul' | 'inverse'>, a: T, n: number | bigint): T {
  return n < 0 ? binaryPower(G.mul, G.one, G.inverse(a), -n) : binaryPower(G.mul, G.one, a, n);
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const Group = {
  ...category<GroupKind>('Group', [Monoid], {
    'inverses cancel': (G, a) => G.isOne(G.mul(a, G.inverse(a))) && G.isOne(G.mul(G.inverse(a), a)),
    'a negative power inverts': (G, a) => G.isOne(G.mul(G.pow(a, -2), G.pow(a, 2))),
    'conjugation moves a factor across': (G, a, b) => G.equals(G.mul(b, G.conjugate(a, b)), G.mul(a, b)),
    'the commutator swaps factors': (G, a, b) => G.equals(G.product([b, a, G.commutator(a, b)]), G.mul(a, b)),
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<Group<T>, MonoidNeeds | 'inverse'>): Group<T> {
    own = supplied('Group', [...MONOID_NEEDS, 'inverse'], own);
    const { mul, inverse } = own;
    return {
      ...Monoid.define(own),
      pow: (a, n) => signedPower(own, a, n),
      conjugate: (a, b) => mul(mul(inverse(b), a), b),
      commutator: (a, b) => mul(inverse(mul(b, a)), mul(a, b)),
      ...own,
      categories: joining(Group, own),
    };
  },
};
