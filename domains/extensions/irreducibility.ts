import { has } from '../../categories/category.ts';
import { denseGcd } from '../../categories/polynomials/dense-gcd.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import type { QuotientAlgebra } from './quotient-algebra.ts';

/** Ben-Or's test (1981): a reducible modulus shares a factor with some a^(q^k) - a, for k up to half its degree. */
function passesBenOr<C>(K: FiniteFieldCategory<C>, A: QuotientAlgebra<C>): boolean {
  let power = A.generator;
  for (let k = 1; 2 * k <= A.rank; k++) {
    power = A.pow(power, K.size);
    if (denseGcd(K, A.modulus, A.sub(power, A.generator)).length > 1) return false;
  }
  return true;
}

/** Whether the modulus is irreducible, or `undefined` when the base cannot tell. */
export function hasIrreducibleModulus<C>(A: QuotientAlgebra<C>): boolean | undefined {
  if (A.rank === 1) return true;
  if (has(A.base, FiniteFieldCategory)) return passesBenOr(A.base, A);
  const factors = A.base.polynomialFactors?.(A.modulus).factors;
  return factors && factors.length === 1 && factors[0].multiplicity === 1;
}
