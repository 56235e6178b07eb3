import { balancedFold, binaryPower } from '../../../categories/basic/iteration.ts';
import { denseDerivative, denseProduct } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient } from '../../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import type { ModularStage } from '../../../domains/factored/stage.ts';
import { findingsOfParts, logarithmicDerivative, partsByResidue, type SquareFreePart } from '../square-free-parts.ts';

/** Yun's algorithm gives the last digit of each multiplicity in base p, and the p-th root of what is left the others. */
function partsOf<T>(K: FiniteFieldCategory<T>, f: Dense<T>): SquareFreePart<T>[] {
  const gcd = denseGcd(K, f, denseDerivative(K, f));
  if (gcd.length === 1) return [{ polynomial: f, multiplicity: 1 }];
  const low = partsByResidue(K, logarithmicDerivative(K, f, gcd));
  const degree = low.reduce((sum, { polynomial, multiplicity }) => sum + multiplicity * (polynomial.length - 1), 0);
  if (degree === f.length - 1) return low;

  const p = Number(K.characteristic);
  const mul = (a: Dense<T>, b: Dense<T>): Dense<T> => denseProduct(K, a, b);
  const powers = low.map(({ polynomial, multiplicity }) => binaryPower(mul, [K.one], polynomial, multiplicity - 1));
  const root = denseQuotient(K, gcd, balancedFold(mul, [K.one], powers))
    .filter((_, i) => i % p === 0)
    .map(K.inverseFrobenius);
  const parts: SquareFreePart<T>[] = [];
  for (const high of partsOf(K, root)) {
    let rest = high.polynomial;
    low.forEach(({ polynomial, multiplicity }, i) => {
      const shared = denseGcd(K, polynomial, rest);
      parts.push({ polynomial: shared, multiplicity: multiplicity + p * high.multiplicity });
      low[i] = { polynomial: denseQuotient(K, polynomial, shared), multiplicity };
      rest = denseQuotient(K, rest, shared);
    });
    parts.push({ polynomial: rest, multiplicity: p * high.multiplicity });
  }
  return [...low, ...parts]
    .filter(({ polynomial }) => polynomial.length > 1)
    .sort((a, b) => a.multiplicity - b.multiplicity);
}

/** The square-free parts over a finite field. */
export const squareFreeParts: ModularStage = {
  name: 'square-free',
  step: ({ polynomial, squareFree }, { ring }) => (squareFree ? undefined : findingsOfParts(partsOf(ring, polynomial))),
};
