import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { elementaryWeights, monomialsOfDegree } from '../../domains/symmetric/weighted-monomials.ts';
import { listKey } from '../../foundation/list-key.ts';
import { exactQuotient } from '../resultant/integer-division.ts';

/**
 * The value of each monomial sum M(partition) in a ring where the power sums have given values, by Valibouze's rule
 * (Colin, Proposition 2.4): P(a1) M(a2, …) is a multiple of M(a1, a2, …), plus the M with a1 added to another part.
 * It divides by the multiplicities of parts.
 */
export function monomialSumsFrom<T>(R: CommutativeRing<T>, powerSum: (k: number) => T): (partition: Exponents) => T {
  const known = new Map<string, T>();
  function valueOf(parts: Exponents): T {
    if (parts.length === 0) return R.one;
    const key = listKey(parts);
    if (!known.has(key)) {
      const [first, ...rest] = parts;
      const merged = [...new Set(rest)].map((part) =>
        valueOf([first + part, ...rest.toSpliced(rest.indexOf(part), 1)]),
      );
      const multiple = R.sub(R.mul(powerSum(first), valueOf(rest)), R.sum(merged));
      const repeats = parts.lastIndexOf(first) + 1;
      known.set(key, repeats === 1 ? multiple : exactQuotient(R, multiple, repeats));
    }
    return known.get(key)!;
  }
  return (partition) => valueOf(partition.filter((part) => part > 0));
}

/** Girard and Waring's formula for the k-th power sum of n variables in their elementary symmetric polynomials. */
export function waring(k: number, n: number): Term<bigint>[] {
  const monomials = monomialsOfDegree(k, elementaryWeights(n));
  const factorials = [1n];
  for (let i = 1; i <= k; i++) factorials.push(factorials[i - 1] * BigInt(i));
  return monomials.map((exponents) => {
    const length = exponents.reduce((sum, e) => sum + e);
    const symmetry = exponents.reduce((product, e) => (e > 1 ? product * factorials[e] : product), 1n);
    const size = (BigInt(k) * factorials[length - 1]) / symmetry;
    return { coefficient: (k - length) % 2 === 0 ? size : -size, exponents };
  });
}
