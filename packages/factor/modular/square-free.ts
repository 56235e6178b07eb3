import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseGcd } from '../../../categories/polynomials/dense-gcd.ts';
import { SQUARE_FREE, type ModularStage, type FactorPart } from '../../../domains/factored/stage.ts';
import { quotient } from './quotient-ring.ts';

/** Musser's square-free parts. What is left has multiplicities divisible by p, and its p-th root is a new factor. */
export const squareFreeParts: ModularStage = {
  name: 'square-free',
  step({ polynomial: f, squareFree }, { ring: K }) {
    if (squareFree) return undefined;
    let repeated = denseGcd(K, f, denseDerivative(K, f));
    if (repeated.length === 1) return [SQUARE_FREE];
    const parts: FactorPart<unknown>[] = [];
    let radical = quotient(K, f, repeated);
    for (let multiplicity = 1; radical.length > 1; multiplicity++) {
      const higher = denseGcd(K, radical, repeated);
      if (higher.length < radical.length) {
        parts.push({ polynomial: quotient(K, radical, higher), multiplicity, findings: [SQUARE_FREE] });
      }
      radical = higher;
      repeated = quotient(K, repeated, higher);
    }
    if (repeated.length > 1) {
      const p = Number(K.characteristic);
      parts.push({ polynomial: repeated.filter((_, i) => i % p === 0).map(K.inverseFrobenius), multiplicity: p });
    }
    return [{ kind: 'split', parts }];
  },
};
