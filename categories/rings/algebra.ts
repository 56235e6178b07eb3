import { category, joining, type Kind, type Operations } from '../category.ts';
import { Module } from './module.ts';
import { Ring, type RingNeeds } from './ring.ts';

/** A ring that contains an image of its scalars: one storey of a tower. */
export interface Algebra<T, S> extends Ring<T>, Module<T, S> {
  embed(scalar: S): T;
}

/** The operations that an algebra supplies. @inline */
export type AlgebraNeeds = Exclude<RingNeeds, 'characteristic' | 'one'> | 'base' | 'embed';

interface AlgebraKind extends Kind {
  readonly structure: Algebra<this['element'], unknown>;
}

/** The named elements of the base, seen in the algebra, with the algebra's own. */
export function towerSymbols<T, S>(
  A: Pick<Algebra<T, S>, 'base' | 'embed'>,
  added: Iterable<readonly [string, T]> = [],
): ReadonlyMap<string, T> {
  const inherited = [...A.base.symbols()].map(([name, value]) => [name, A.embed(value)] as const);
  return new Map([...inherited, ...added]);
}

export const Algebra = {
  ...category<AlgebraKind>('Algebra', [Ring, Module], {
    'the embedding keeps one': (A) => A.isOne(A.embed(A.base.one)),
    'scaling multiplies by the embedded scalar, on either side': (A, a, _b, _c, draw) => {
      const r = draw(A.base);
      return A.equals(A.scale(r, a), A.mul(A.embed(r), a)) && A.equals(A.scale(r, a), A.mul(a, A.embed(r)));
    },
  }),

  define<T, S>(own: Operations<Algebra<T, S>, AlgebraNeeds>): Algebra<T, S> {
    const { base, embed, mul } = own;
    return {
      scale: (scalar, a) => mul(embed(scalar), a),
      ...own,
      ...Ring.define<T>({
        one: embed(base.one),
        characteristic: base.characteristic,
        fromInteger: (n) => embed(base.fromInteger(n)),
        symbols: () => towerSymbols(own),
        ...own,
      }),
      categories: joining(Algebra, own),
    };
  },
};
