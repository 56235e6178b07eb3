import { denseValue } from '../../categories/polynomials/dense-arithmetic.ts';
import { deflate, polynomialWithRoots } from '../../categories/polynomials/horner.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Field } from '../../categories/rings/field.ts';

/**
 * The c_i with Σ c_i·node_i^(k + 1) = sums[k], for distinct nodes other than zero, in quadratic time (Zippel, 1990).
 * There may be several systems, whose sums may lack their last zeros. Entry i lists c_i for each of them.
 */
export function solveTransposedVandermonde<T>(K: Field<T>, nodes: readonly T[], systems: readonly Dense<T>[]): T[][] {
  const all = polynomialWithRoots(K, nodes);
  return nodes.map((node) => {
    // This polynomial vanishes at every other node.
    const { quotient } = deflate(K, all, node);
    const scale = K.inverse(K.mul(denseValue(K, quotient, node), node));
    return systems.map((sums) => K.mul(K.dot(sums, quotient.slice(0, sums.length)), scale));
  });
}
