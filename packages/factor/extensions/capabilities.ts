import type { SetCategory } from '../../../categories/basic/set.ts';
import { has } from '../../../categories/category.ts';
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import { Field } from '../../../categories/rings/field.ts';
import { mapFactorization } from '../../../categories/rings/unique-factorization-domain.ts';
import { MonogenicAlgebra } from '../../../domains/extensions/monogenic-algebra.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { asField, type ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import type { Control } from '../../../foundation/control.ts';
import { withFactoring } from './trager.ts';

type Domain = SetCategory<unknown>;

/** Gives Trager's factoring to an extension of a field of characteristic 0 that can factor, and so to whole towers. */
export function factoringByNorms(domain: Domain): Domain | undefined {
  if (!has(domain, MonogenicAlgebra) || !has(domain, Field)) return undefined;
  const { base, modulus, generator, lift, reduce } = domain;
  if (domain.characteristic !== 0n || !base.polynomialFactors || domain.polynomialFactors) return undefined;
  if (lift(generator) === generator) return withFactoring(domain as ExtensionField<unknown>);
  // Elements of another form go to the field of remainders and back.
  const L = withFactoring(asField(quotientAlgebra(base, modulus, 'a')));
  const polynomialFactors = (f: Dense<unknown>, control?: Control): Factorization<Dense<unknown>> =>
    mapFactorization(L.polynomialFactors!(f.map(lift), control), (g) => g.map(reduce));
  return { ...domain, polynomialFactors } as Domain;
}
