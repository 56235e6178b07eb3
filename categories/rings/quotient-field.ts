import { category, type Kind } from '../category.ts';
import { Algebra } from './algebra.ts';
import { Field } from './field.ts';
import type { IntegralDomain } from './integral-domain.ts';

/** The field of fractions of an integral domain. */
export interface QuotientFieldCategory<T, S> extends Field<T>, Algebra<T, S> {
  readonly base: IntegralDomain<S>;
  /** The quotient by a non-zero denominator. */
  fraction(numerator: S, denominator: S): T;
  /** With `denominator`, it gives `a`: in lowest terms when the base has gcds. */
  numerator(a: T): S;
  /** It is not zero, and is in normal form. */
  denominator(a: T): S;
  /** The values over one denominator, which is the least one when the base has gcds. */
  commonDenominator(values: readonly T[]): { readonly numerators: S[]; readonly denominator: S };
}

interface QuotientFieldKind extends Kind {
  readonly structure: QuotientFieldCategory<this['element'], unknown>;
}

/** The category's witness, for `has` and `checkLaws`. */
export const QuotientFieldCategory = category<QuotientFieldKind>('QuotientFieldCategory', [Field, Algebra], {
  'an element is its numerator over its denominator': (K, a) =>
    K.equals(K.div(K.embed(K.numerator(a)), K.embed(K.denominator(a))), a),
  'a common denominator keeps the values': (K, a, b) => {
    const { numerators, denominator } = K.commonDenominator([a, b]);
    return [a, b].every((value, i) => K.equals(K.fraction(numerators[i], denominator), value));
  },
});
