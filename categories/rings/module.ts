import { ABELIAN_GROUP_NEEDS, AbelianGroup, type AbelianGroupNeeds } from '../basic/abelian-group.ts';
import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import type { CommutativeRing } from './commutative-ring.ts';

/** An abelian group on which the scalars `S` of a commutative ring act. */
export interface Module<T, S> extends AbelianGroup<T> {
  readonly base: CommutativeRing<S>;
  /** The action of a scalar. */
  scale(scalar: S, a: T): T;
}

interface ModuleKind extends Kind {
  readonly structure: Module<this['element'], unknown>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const Module = {
  ...category<ModuleKind>('Module', [AbelianGroup], {
    'one scales trivially': (M, a) => M.equals(M.scale(M.base.one, a), a),
    'scaling distributes over elements': (M, a, b, _c, draw) => {
      const r = draw(M.base);
      return M.equals(M.scale(r, M.add(a, b)), M.add(M.scale(r, a), M.scale(r, b)));
    },
    'scaling distributes over scalars': (M, a, _b, _c, draw) => {
      const [r, s] = [draw(M.base), draw(M.base)];
      return M.equals(M.scale(M.base.add(r, s), a), M.add(M.scale(r, a), M.scale(s, a)));
    },
    'scaling is associative': (M, a, _b, _c, draw) => {
      const [r, s] = [draw(M.base), draw(M.base)];
      return M.equals(M.scale(M.base.mul(r, s), a), M.scale(r, M.scale(s, a)));
    },
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T, S>(own: Operations<Module<T, S>, AbelianGroupNeeds | 'base' | 'scale'>): Module<T, S> {
    own = supplied('Module', [...ABELIAN_GROUP_NEEDS, 'base', 'scale'], own);
    return { ...own, ...AbelianGroup.define(own), categories: joining(Module, own) };
  },
};
