import { denseDerivative } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseExquo } from '../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { difference, quotient } from './modular/quotient-ring.ts';

/** A square-free polynomial of positive degree, with the power to which it occurs. */
export interface SquareFreePart<T> {
  readonly polynomial: Dense<T>;
  readonly multiplicity: number;
}

/** f'/f in lowest terms. */
export type LogarithmicDerivative<T> = readonly [slope: Dense<T>, radical: Dense<T>];

/** Division by a monic polynomial has fast kernels. */
const exactQuotient = <T>(R: GcdDomain<T>, a: Dense<T>, b: Dense<T>): Dense<T> =>
  R.isOne(b.at(-1)!) ? quotient(R, a, b) : denseExquo(R, a, b)!;

/** f'/f, given the gcd of the two. */
export function inLowestTerms<T>(R: GcdDomain<T>, f: Dense<T>, gcd: Dense<T>): LogarithmicDerivative<T> {
  return [exactQuotient(R, denseDerivative(R, f), gcd), exactQuotient(R, f, gcd)];
}

/**
 * Yun's algorithm: the multiplicity of a root of f is the residue of f'/f there, so no step handles more than the
 * radical. In characteristic p it finds the multiplicities modulo p, and misses the multiples of p.
 */
export function partsByResidue<T>(R: GcdDomain<T>, [slope, radical]: LogarithmicDerivative<T>): SquareFreePart<T>[] {
  const parts: SquareFreePart<T>[] = [];
  for (let multiplicity = 1; radical.length > 1; multiplicity++) {
    slope = difference(R, slope, denseDerivative(R, radical));
    const polynomial = denseGcd(R, radical, slope);
    if (polynomial.length === 1) continue;
    parts.push({ polynomial, multiplicity });
    [slope, radical] = [exactQuotient(R, slope, polynomial), exactQuotient(R, radical, polynomial)];
  }
  return parts;
}
