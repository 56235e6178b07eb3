import { has } from '../../categories/category.ts';
import type { Dense, Factorization } from '../../categories/rings/capabilities.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import type { Ring } from '../../categories/rings/ring.ts';
import { mapFactorization } from '../../categories/rings/unique-factorization-domain.ts';
import type { Control } from '../../foundation/control.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import { factorOverIntegers } from './integer/factor-integer.ts';
import { factorOverFiniteField } from './modular/factor-modular.ts';

/** The ring's `polynomialFactors`. Z and the finite fields need no registry for it: they have the built-in stages. */
export function univariateFactors<C>(R: Ring<C>, f: Dense<C>, control?: Control): Factorization<Dense<C>> {
  if (R.polynomialFactors) return R.polynomialFactors(f, control);
  if (has(R, FiniteFieldCategory)) return factorOverFiniteField(R, f, control);
  if (!has(R, IntegerNumberSystem)) throw new UnsupportedError(`${R.name} cannot factor; take it from a registry`);
  return mapFactorization(factorOverIntegers(f.map(R.toInteger), control), (g) => g.map(R.fromInteger));
}
