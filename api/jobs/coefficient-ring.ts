import { has } from '../../categories/category.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { Field } from '../../categories/rings/field.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import { Fraction } from '../../domains/numbers/fraction.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { SparseMultivariatePolynomial } from '../../domains/polynomials/sparse-multivariate-polynomial.ts';
import type { Expression } from '../../foundation/printing/expression.ts';
import { divisorsIn, mentions } from '../../packages/parsing/subexpressions.ts';
import type { Registry } from '../../registry/registry.ts';

/** What a ring of coefficients must invert: nothing, its numbers, or its parameters too. */
export const Inverses = { none: 0, numbers: 1, all: 2 } as const;
/** One of those three levels. A greater one inverts more. */
export type Inverses = (typeof Inverses)[keyof typeof Inverses];

/** What the divisions in an expression ask for. */
export function inversesNeeded(expression: Expression, parameters: readonly string[]): Inverses {
  const divisors = divisorsIn(expression);
  if (divisors.length === 0) return Inverses.none;
  return divisors.some((divisor) => mentions(divisor, parameters)) ? Inverses.all : Inverses.numbers;
}

function fractionsOf(R: CommutativeRing<unknown>): CommutativeRing<unknown> {
  if (R === Integer) return Rational;
  return has(R, IntegralDomain) && !has(R, Field) ? Fraction(R) : R;
}

/** R[parameters], Frac(R)[parameters] or Frac(R[parameters]). A ring with zero divisors gains no inverses. */
export function coefficientRing(
  registry: Registry,
  ground: CommutativeRing<unknown>,
  parameters: readonly string[],
  inverses: Inverses,
): CommutativeRing<unknown> {
  const numbers = inverses === Inverses.numbers ? fractionsOf(ground) : ground;
  const ring = parameters.length === 0 ? numbers : registry.equip(SparseMultivariatePolynomial(numbers, parameters));
  return inverses === Inverses.all ? fractionsOf(ring) : ring;
}
