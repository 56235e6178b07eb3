import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import type { CommutativeRing } from './commutative-ring.ts';
import { Module } from './module.ts';
import { EXTENSION_NEEDS, type ExtensionNeeds, RingExtension } from './ring-extension.ts';

/** An extension of a commutative ring whose scalars commute with every element. */
export interface Algebra<T, S> extends RingExtension<T, S>, Module<T, S> {
  readonly base: CommutativeRing<S>;
}

interface AlgebraKind extends Kind {
  readonly structure: Algebra<this['element'], unknown>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const Algebra = {
  ...category<AlgebraKind>('Algebra', [RingExtension, Module], {
    'scalars commute with every element': (A, a, _b, _c, draw) => {
      const r = draw(A.base);
      return A.equals(A.scale(r, a), A.mul(a, A.embed(r)));
    },
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T, S>(own: Operations<Algebra<T, S>, ExtensionNeeds>): Algebra<T, S> {
    own = supplied('Algebra', EXTENSION_NEEDS, own);
    return { ...RingExtension.define<T, S>(own), base: own.base, categories: joining(Algebra, own) };
  },
};
