import { squareFreePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { liftRationals } from '../../../domains/numbers/rational-reconstruction.ts';
import { valueModulo } from '../../groebner/normal-form.ts';
import type { Polynomial, PolynomialSystem } from '../system.ts';
import { coordinateForm } from './linear-forms.ts';
import type { ModularQuotient } from './modular-quotient.ts';

/**
 * The normal form of the squarefree part of a variable's minimal polynomial, modulo a Gröbner basis of dimension 0.
 * It vanishes at every zero, and with one for each variable the ideal becomes radical (Seidenberg's lemma).
 */
export function nilpotentIn(
  { ring, equations: basis }: PolynomialSystem,
  quotient: ModularQuotient,
  v: number,
  control?: PolynomialControl,
): Polynomial {
  const valueOf = (f: readonly bigint[]): Polynomial =>
    valueModulo(ring, f.map(ring.base.fromInteger), ring.variable(v), basis, control);
  const form = coordinateForm(ring.variables.names.length, v);
  const minimal = liftRationals(
    (p) => quotient.powers(form, p)?.minimalPolynomial.toReversed(),
    (guess) => (guess[0] !== 0n && ring.isZero(valueOf(guess.toReversed())) ? guess.toReversed() : undefined),
    control,
  );
  return valueOf(squareFreePart(Integer, minimal));
}
