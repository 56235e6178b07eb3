import type { Dense } from '../../../categories/rings/capabilities.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';

/** A tree of products of monic polynomials: the lifting basis. `inverse` is that of `right` modulo `left`. */
export interface BezoutTree<T> {
  readonly product: Dense<T>;
  /** The number of leaves. */
  readonly size: number;
  readonly halves?: { readonly left: BezoutTree<T>; readonly right: BezoutTree<T>; readonly inverse: Dense<T> };
}

/** The arithmetic of polynomials over a field that a tree needs. */
interface TreeArithmetic<T> {
  mul(a: Dense<T>, b: Dense<T>): Dense<T>;
  inverseModulo(a: Dense<T>, f: Dense<T>): Dense<T>;
}

/** The tree of pairwise coprime factors over a field, in their order, with halves of like degree. */
export function bezoutTreeIn<T>(P: TreeArithmetic<T>, factors: readonly Dense<T>[]): BezoutTree<T> {
  if (factors.length === 1) return { product: factors[0], size: 1 };
  const half = factors.reduce((sum, { length }) => sum + length - 1, 0) / 2;
  let cut = 1;
  for (let degree = factors[0].length - 1; degree + factors[cut].length - 1 <= half; cut++) {
    degree += factors[cut].length - 1;
  }
  const [left, right] = [bezoutTreeIn(P, factors.slice(0, cut)), bezoutTreeIn(P, factors.slice(cut))];
  return {
    product: P.mul(left.product, right.product),
    size: factors.length,
    halves: { left, right, inverse: P.inverseModulo(right.product, left.product) },
  };
}

/** The same modulo a small prime. */
export const bezoutTree = (factors: readonly Dense<number>[], p: number): BezoutTree<number> =>
  bezoutTreeIn(new ResiduePolynomials(p), factors);
