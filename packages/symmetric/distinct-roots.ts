import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { Ring } from '../../categories/rings/ring.ts';

/** Functions of one root, named by weights `W`, and their sums over the roots, with values `V`. */
export interface RootFunctions<W, V> {
  /** The sum of one function over all the roots. */
  overRoots(weight: W): V;
  /** The weight of the product of two functions at the same root. */
  merge(a: W, b: W): W;
  /** Equal only for equal weights. */
  key(weight: W): string;
  readonly one: V;
  mul(a: V, b: V): V;
  sub(a: V, b: V): V;
}

/**
 * Sums products of functions over the tuples of distinct roots, by Valibouze's rule (Colin, Proposition 2.4). The last
 * function first ranges over every root; then the tuples in which it meets another are taken away. Sums are kept by
 * their weights, in any order.
 */
export function sumsOverDistinctRoots<W, V>(F: RootFunctions<W, V>): (weights: readonly W[]) => V {
  const found = new Map<string, V>();
  return function sum(weights): V {
    if (weights.length === 0) return F.one;
    const key = weights.map(F.key).sort().join(';');
    if (!found.has(key)) {
      const [rest, last] = [weights.slice(0, -1), weights.at(-1)!];
      const all = rest.length === 0 ? F.overRoots(last) : F.mul(sum([last]), sum(rest));
      const meeting = rest.map((weight, i) => sum([...rest.toSpliced(i, 1), F.merge(weight, last)]));
      found.set(
        key,
        meeting.reduce((total, part) => F.sub(total, part), all),
      );
    }
    return found.get(key)!;
  };
}

/** The sum of a monomial over the tuples of distinct roots, from the power sums of the roots. It never divides. */
export function augmentedMonomialSums<T>(R: Ring<T>, powerSum: (k: number) => T): (exponents: Exponents) => T {
  const { one, mul, sub } = R;
  return sumsOverDistinctRoots({ overRoots: powerSum, merge: (a, b) => a + b, key: String, one, mul, sub });
}
