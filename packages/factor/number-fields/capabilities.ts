// Factors and gcds over any tower of number fields, through its absolute field.
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { gatheredFactors } from '../../../domains/factored/knowledge.ts';
import type { Control } from '../../../foundation/control.ts';
import { EquationOrder } from '../../fields/equation-order.ts';
import { absoluteField } from '../../fields/number-field.ts';
import { factorOverNumberField } from './factor.ts';
import { numberFieldGcd } from './gcd.ts';

/** The monic irreducible factors over a number field, in the order that they have over other rings. */
export function factorOverTower<T>(L: Field<T>, f: Dense<T>, control?: Control): Factorization<Dense<T>> {
  const { modulus, to, from } = absoluteField(L)!;
  const { factors } = factorOverNumberField(modulus, f.map(to), control);
  const known = factors.map((part) => ({ ...part, factor: part.factor.map(from), irreducible: true }));
  return {
    unit: f.slice(-1),
    factors: gatheredFactors(L, known).map(({ factor, multiplicity }) => ({ factor, multiplicity })),
  };
}

/** The monic gcd of non-zero polynomials over a number field. Below degree 2, Euclid's algorithm is one division. */
export function gcdOverTower<T>(L: Field<T>, f: Dense<T>, g: Dense<T>): Dense<T> | undefined {
  if (Math.min(f.length, g.length) < 3) return undefined;
  const { modulus, to, from } = absoluteField(L)!;
  return numberFieldGcd(EquationOrder.of(modulus), f.map(to), g.map(to)).map(from);
}
