import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { runSymmetry } from '../../domains/symmetric/partitions.ts';
import { elementaryWeights, monomialsOfDegree } from '../../domains/symmetric/weighted-monomials.ts';
import { exactQuotient } from '../resultant/integer-division.ts';
import { augmentedMonomialSums } from './distinct-roots.ts';

/**
 * The value of each monomial sum M(partition) in a ring where the power sums have given values. It divides by the
 * number of ways to permute equal parts.
 */
export function monomialSumsFrom<T>(R: CommutativeRing<T>, powerSum: (k: number) => T): (partition: Exponents) => T {
  const augmented = augmentedMonomialSums(R, powerSum);
  return (partition) => {
    const parts = partition.filter((part) => part > 0).reverse();
    const symmetry = runSymmetry(parts.length, (v) => parts[v] === parts[v - 1]);
    return exactQuotient(R, augmented(parts), symmetry);
  };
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
