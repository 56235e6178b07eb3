import type { Ball } from '../../domains/complex/ball.ts';
import { type ComplexNumber, ZERO } from '../../domains/complex/complex-number.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { UnivariatePolynomial } from '../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { CertifiedRoots } from './certified-roots.ts';

/** The roots of a squarefree polynomial with a constant term. */
function nonZeroRoots(f: readonly bigint[], control?: Control): ComplexNumber[] {
  if (f.length < 2) return [];
  const roots = new CertifiedRoots(f, control);
  return roots.conjugation.map((_, i) => (bits) => ({ ...roots.root(i, bits), radius: 2n }));
}

/** The distinct complex roots of an integer polynomial, constant term first. Each is certified to any precision. */
export function isolateRoots(coefficients: readonly bigint[], control?: Control): ComplexNumber[] {
  const Zx = UnivariatePolynomial(Integer, 'x');
  const p = Zx.fromCoefficients(coefficients);
  if (Zx.isZero(p)) throw new InvalidError('every number is a root of the zero polynomial');
  const f = Zx.div(p, Zx.gcd(p, Zx.derivative(p)));
  return f[0] === 0n ? [ZERO, ...nonZeroRoots(f.slice(1), control)] : nonZeroRoots(f, control);
}

/** A ball around each distinct complex root, in units of 2^-bits and at most 8 of them in radius. */
export function complexRoots(coefficients: readonly bigint[], bits: number, control?: Control): Ball[] {
  return isolateRoots(coefficients, control).map((root) => root(bits));
}
