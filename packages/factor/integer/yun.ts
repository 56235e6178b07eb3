import {
  denseDerivative,
  denseDifference,
  denseProduct,
  trimmed,
} from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseGcd, densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { GcdDomain } from '../../../categories/rings/gcd-domain.ts';
import { type IntegerStage, SQUARE_FREE } from '../../../domains/factored/stage.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { liftRationals } from '../../../domains/numbers/rational-reconstruction.ts';
import { residuesOf } from '../../../domains/numbers/word-arithmetic.ts';
import type { Control } from '../../../foundation/control.ts';
import {
  findingsOfParts,
  logarithmicDerivative,
  type LogarithmicDerivative,
  partsByResidue,
} from '../square-free-parts.ts';

/** The prime that shows how much of a polynomial is repeated. An unlucky one costs only time. */
const PROBE = 8388593;

/** The monic gcd of a polynomial and its derivative modulo a prime, unless either loses its degree there. */
function gcdModulo(f: Dense<bigint>, derivative: Dense<bigint>, p: number): Dense<number> | undefined {
  const slope = residuesOf(derivative, p);
  return slope.at(-1) === 0 ? undefined : new ResiduePolynomials(p).gcd(residuesOf(f, p), slope);
}

/**
 * f'/f from its images, without the gcd, whose coefficients are as long as those of f. No image has too long a
 * radical, so a fraction of that length that equals f'/f is in lowest terms.
 */
function liftedFraction(Z: GcdDomain<bigint>, f: Dense<bigint>, control?: Control): LogarithmicDerivative<bigint> {
  const derivative = denseDerivative(Z, f);
  return liftRationals(
    (p) => {
      const gcd = gcdModulo(f, derivative, p);
      if (!gcd) return undefined;
      const K = ZmodP(p);
      const monic = densePrimitivePart(K, residuesOf(f, p));
      return logarithmicDerivative(K, monic, gcd).flat().reverse();
    },
    (guess) => {
      if (guess[0] === 0n) return undefined;
      const both = densePrimitivePart(Z, guess.reverse());
      const degree = both.length >> 1;
      const [numerator, radical] = [trimmed(Z, both.slice(0, degree)), both.slice(degree)];
      const excess = denseDifference(Z, denseProduct(Z, derivative, radical), denseProduct(Z, f, numerator));
      return excess.length === 0 ? [numerator, radical] : undefined;
    },
    control,
  );
}

/** Yun's square-free parts. A square-free polynomial costs one gcd modulo one prime. */
export const yun: IntegerStage = {
  name: 'yun',
  step({ polynomial: f, squareFree }, { ring: Z, control }) {
    if (squareFree) return undefined;
    const derivative = denseDerivative(Z, f);
    const repeated = gcdModulo(f, derivative, PROBE);
    if (repeated?.length === 1) return [SQUARE_FREE];
    // Of the gcd and the radical, the one of lower degree is lifted.
    const gcd = repeated && 2 * repeated.length <= f.length + 1 ? denseGcd(Z, f, derivative) : undefined;
    return findingsOfParts(partsByResidue(Z, gcd ? logarithmicDerivative(Z, f, gcd) : liftedFraction(Z, f, control)));
  },
};
