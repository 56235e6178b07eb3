import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { integerValues } from '../../../domains/complex/ball-polynomials.ts';
import { complexNumbers, ZERO } from '../../../domains/complex/complex-number.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import type { Control } from '../../../foundation/control.ts';
import { isolateRoots } from '../../complex-roots/roots.ts';
import { FINE_BITS } from '../points.ts';
import type { Parametrization, Point } from '../system.ts';

/** The points of a parametrization with an irreducible polynomial. A coordinate is zero only if its numerator is. */
export function pointsOf({ polynomial, numerators }: Parametrization, control?: Control): Point[] {
  const polynomials = [denseDerivative(Integer, polynomial), ...numerators];
  return isolateRoots(polynomial, control).map((t) => {
    const point = complexNumbers(numerators.length, polynomial.length + FINE_BITS, (B) => {
      const [below, ...above] = integerValues(B, polynomials, t(B.bits));
      const quotients = above.map((value) => B.div(value, below));
      return quotients.every((quotient) => quotient !== undefined) ? quotients : undefined;
    });
    return point.map((z, v) => (numerators[v].length === 0 ? ZERO : z));
  });
}
