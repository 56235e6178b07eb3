import type { Permutation } from '../../../domains/groups/permutation.ts';
import type { SimpleRoot } from '../roots/approximate-roots.ts';

/** Whether the Galois group, known to lie in G, lies in a conjugate of a maximal subgroup H; and the evidence. */
export type ContainmentVerdict<C> =
  /** It lies in σHσ⁻¹: the invariant σθ takes this value in the base field, and no other conjugate does. */
  | { readonly by: 'simple root'; readonly sigma: Permutation; readonly root: SimpleRoot<C> }
  /** It lies in σHσ⁻¹: the sums over the sets of σΩ are the roots of a factor of the square-free set resolvent. */
  | { readonly by: 'resolvent factor'; readonly sigma: Permutation; readonly bits: number }
  /** It lies in no conjugate: the resolvent has no root in the base field, or the set resolvent no factor of that shape. */
  | { readonly by: 'no root' | 'no factor'; readonly sigma?: undefined };
