import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { integerValues } from '../../../domains/complex/ball-polynomials.ts';
import { complexNumbers, ZERO } from '../../../domains/complex/complex-number.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { trialQuotient } from '../../../domains/numbers/polynomial-gcd.ts';
import type { Control } from '../../../foundation/control.ts';
import { isolateRoots } from '../../complex-roots/roots.ts';
import { factorOverIntegers } from '../../factor/integer/factor-integer.ts';
import { FINE_BITS } from '../points.ts';
import type { Point } from '../system.ts';
import type { Parametrization } from './parametrization.ts';

/** The points at the roots of each irreducible factor. A coordinate is zero exactly when the factor divides its numerator. */
export function componentsOf({ polynomial, numerators }: Parametrization, control?: Control): Point[][] {
  const polynomials = [denseDerivative(Integer, polynomial), ...numerators];
  return factorOverIntegers(polynomial, control).factors.map(({ factor }) => {
    const vanishes = numerators.map((g) => g.length === 0 || trialQuotient(Integer, g, factor) !== undefined);
    return isolateRoots(factor, control).map((t) => {
      const point = complexNumbers(numerators.length, polynomial.length + FINE_BITS, (B) => {
        const [below, ...above] = integerValues(B, polynomials, t(B.bits));
        const quotients = above.map((value) => B.div(value, below));
        return quotients.every((quotient) => quotient !== undefined) ? quotients : undefined;
      });
      return point.map((z, v) => (vanishes[v] ? ZERO : z));
    });
  });
}
