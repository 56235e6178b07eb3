// Factors and gcds over any tower of number fields, through its absolute field.
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { mapFactorization } from '../../../categories/rings/unique-factorization-domain.ts';
import type { Control } from '../../../foundation/control.ts';
import { EquationOrder } from '../../fields/equation-order.ts';
import { absoluteField } from '../../fields/number-field.ts';
import { factorOverNumberField } from './factor.ts';
import { numberFieldGcd } from './gcd.ts';

/** The monic irreducible factors over a number field, by degree. */
export function factorOverTower<T>(L: Field<T>, f: Dense<T>, control?: Control): Factorization<Dense<T>> {
  const { modulus, to, from } = absoluteField(L)!;
  return mapFactorization(factorOverNumberField(modulus, f.map(to), control), (g) => g.map(from));
}

/** The monic gcd of non-zero polynomials over a number field. Below degree 2, Euclid's algorithm is one division. */
export function gcdOverTower<T>(L: Field<T>, f: Dense<T>, g: Dense<T>): Dense<T> | undefined {
  if (Math.min(f.length, g.length) < 3) return undefined;
  const { modulus, to, from } = absoluteField(L)!;
  return numberFieldGcd(EquationOrder.of(modulus), f.map(to), g.map(to)).map(from);
}
