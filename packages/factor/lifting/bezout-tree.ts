import type { Dense } from '../../../categories/rings/capabilities.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';

/** A tree of products of monic polynomials: the lifting basis. `inverse` is that of `right` modulo `left`. */
export interface BezoutTree<T> {
  readonly product: Dense<T>;
  /** The number of leaves. */
  readonly size: number;
  readonly halves?: { readonly left: BezoutTree<T>; readonly right: BezoutTree<T>; readonly inverse: Dense<T> };
}

/** The tree of pairwise coprime factors modulo a prime, in their order, with halves of like degree. */
export function bezoutTree(factors: readonly Dense<number>[], p: number): BezoutTree<number> {
  if (factors.length === 1) return { product: factors[0], size: 1 };
  const half = factors.reduce((sum, { length }) => sum + length - 1, 0) / 2;
  let cut = 1;
  for (let degree = factors[0].length - 1; degree + factors[cut].length - 1 <= half; cut++) {
    degree += factors[cut].length - 1;
  }
  const [left, right] = [bezoutTree(factors.slice(0, cut), p), bezoutTree(factors.slice(cut), p)];
  const P = new ResiduePolynomials(p);
  return {
    product: P.mul(left.product, right.product),
    size: factors.length,
    halves: { left, right, inverse: P.inverseModulo(right.product, left.product) },
  };
}
