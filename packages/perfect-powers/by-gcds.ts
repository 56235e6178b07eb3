import { has, requiring } from '../../categories/category.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { type UnivariateGcdRing, UnivariatePolynomial } from '../../domains/polynomials/univariate-polynomial.ts';
import type { RootAlgorithm } from './root-algorithm.ts';

/** A specialised squarefree decomposition, which needs gcds, and a characteristic of 0 or above the degree. */
export function byGcds(
  root: <C>(U: UnivariateGcdRing<C>, p: Dense<C>, r: number) => Dense<C> | undefined,
): RootAlgorithm {
  return {
    takesGcds: true,
    lacks(R, r, s) {
      if (!has(R, GcdDomain)) return 'gcds';
      return R.characteristic === 0n || R.characteristic > r * s ? undefined : `a characteristic above ${r * s}`;
    },
    root: (R, leading, r) =>
      root(UnivariatePolynomial(requiring(R, GcdDomain, 'a root by gcds')), leading.toReversed(), r)?.toReversed(),
  };
}
