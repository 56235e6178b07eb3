import { has } from '../category.ts';
import type { Field } from './field.ts';
import { GcdDomain } from './gcd-domain.ts';
import { QuotientFieldCategory } from './quotient-field.ts';

/** A field as quotients of elements of a ring, where long computations need no gcd at each step. */
export interface IntegralForm<T, S = unknown> {
  readonly base: GcdDomain<S>;
  /** The values as numerators over one denominator. */
  commonDenominator(values: readonly T[]): { readonly numerators: readonly S[]; readonly denominator: S };
  /** The quotient by a non-zero denominator. */
  fraction(numerator: S, denominator: S): T;
}

/** Z for Q, and Z[t] for Q(t). A field that is no field of fractions stands for itself. */
export function integralForm<T>(K: Field<T>): IntegralForm<T> {
  if (has(K, QuotientFieldCategory)) {
    const { base, commonDenominator, fraction } = K;
    if (has(base, GcdDomain)) return { base, commonDenominator, fraction };
  }
  const itself: IntegralForm<T, T> = {
    base: K,
    commonDenominator: (numerators) => ({ numerators, denominator: K.one }),
    fraction: (numerator, denominator) => (K.isOne(denominator) ? numerator : K.div(numerator, denominator)),
  };
  return itself;
}
