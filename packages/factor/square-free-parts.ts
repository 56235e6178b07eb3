import { denseDerivative, denseDifference } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseExquo, denseQuotient } from '../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { type Finding, SQUARE_FREE } from '../../domains/factored/stage.ts';

/** A square-free polynomial of positive degree, with the power to which it occurs. */
export interface SquareFreePart<T> {
  readonly polynomial: Dense<T>;
  readonly multiplicity: number;
}

/** f'/f in lowest terms. */
export type LogarithmicDerivative<T> = readonly [numerator: Dense<T>, radical: Dense<T>];

/** Division by a monic polynomial has fast kernels. */
const exactQuotient = <T>(R: GcdDomain<T>, a: Dense<T>, b: Dense<T>): Dense<T> =>
  R.isOne(b.at(-1)!) ? denseQuotient(R, a, b) : denseExquo(R, a, b)!;

/** f'/f, given the gcd of the two. */
export function logarithmicDerivative<T>(R: GcdDomain<T>, f: Dense<T>, gcd: Dense<T>): LogarithmicDerivative<T> {
  return [exactQuotient(R, denseDerivative(R, f), gcd), exactQuotient(R, f, gcd)];
}

/**
 * Yun's algorithm: the multiplicity of a root of f is the residue of f'/f there, so no step handles more than the
 * radical. In characteristic p it finds the multiplicities modulo p, and misses the multiples of p.
 */
export function partsByResidue<T>(
  R: GcdDomain<T>,
  [numerator, radical]: LogarithmicDerivative<T>,
): SquareFreePart<T>[] {
  const parts: SquareFreePart<T>[] = [];
  for (let multiplicity = 1; radical.length > 1; multiplicity++) {
    numerator = denseDifference(R, numerator, denseDerivative(R, radical));
    const polynomial = denseGcd(R, radical, numerator);
    if (polynomial.length === 1) continue;
    parts.push({ polynomial, multiplicity });
    [numerator, radical] = [exactQuotient(R, numerator, polynomial), exactQuotient(R, radical, polynomial)];
  }
  return parts;
}

/** What the square-free parts of a polynomial tell of it. */
export function findingsOfParts<T>(parts: readonly SquareFreePart<T>[]): Finding<T>[] {
  if (parts.every(({ multiplicity }) => multiplicity === 1)) return [SQUARE_FREE];
  return [{ kind: 'split', parts: parts.map((part) => ({ ...part, findings: [SQUARE_FREE] })) }];
}
