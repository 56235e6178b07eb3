import type { Dense } from '../../../categories/rings/capabilities.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { asField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { Fraction } from '../../../domains/numbers/fraction.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';
import type { Control } from '../../../foundation/control.ts';
import { withFactoring } from '../extensions/trager.ts';
import { factorOverIntegers } from '../integer/factor-integer.ts';

/** The distinct monic irreducible factors of a non-zero polynomial over Q[a]/(modulus), the modulus monic over Z. */
export function numberFieldFactors(
  modulus: Dense<bigint>,
  f: Dense<Dense<Rational>>,
  control?: Control,
): Dense<Dense<Rational>>[] {
  const Q = Fraction({ ...Integer, polynomialFactors: (g: Dense<bigint>) => factorOverIntegers(g, control) });
  const K = withFactoring(asField(quotientAlgebra(Q, modulus.map(Q.embed), 'a')));
  return K.polynomialFactors!(f).factors.map(({ factor }) => factor);
}
