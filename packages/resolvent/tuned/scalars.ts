import { has } from '../../../categories/category.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { IntegerNumberSystem } from '../../../categories/rings/integer-number-system.ts';
import { QuotientFieldCategory } from '../../../categories/rings/quotient-field.ts';
import { symmetricMod } from '../../../domains/numbers/integer-arithmetic.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';

/** Z, Q or a prime field, seen as an image of the integers. */
export interface Scalars<C> {
  /** The characteristic. */
  readonly modulus: bigint;
  /** Integers that stand for the values, over one denominator. In a prime field they are the least in size. */
  toIntegers(values: readonly C[]): { readonly numerators: bigint[]; readonly denominator: bigint };
  /** The denominator must be a unit. */
  fromRational(ratio: Rational): C;
}

/** The ring as an image of the integers, if it is Z, Q or a prime field. */
export function scalarsOf<C>(R: CommutativeRing<C>): Scalars<C> | undefined {
  const modulus = R.characteristic;
  const whole = (toInteger: (c: C) => bigint): Scalars<C> => ({
    modulus,
    toIntegers: (values) => ({ numerators: values.map(toInteger), denominator: 1n }),
    fromRational: ({ numerator, denominator }) => R.divideByInteger(R.fromInteger(numerator), denominator)!,
  });
  if (has(R, QuotientFieldCategory)) {
    const Z = R.base;
    if (!has(Z, IntegerNumberSystem)) return undefined;
    return {
      modulus,
      toIntegers(values) {
        const { numerators, denominator } = R.commonDenominator(values);
        return { numerators: numerators.map(Z.toInteger), denominator: Z.toInteger(denominator) };
      },
      fromRational: ({ numerator, denominator }) => R.fraction(Z.fromInteger(numerator), Z.fromInteger(denominator)),
    };
  }
  if (has(R, IntegerNumberSystem)) return whole(R.toInteger);
  if (!has(R, FiniteFieldCategory) || R.size !== modulus) return undefined;
  return whole((c) => symmetricMod(R.indexOf(c), modulus));
}
