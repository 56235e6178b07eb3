import type { OrderedRing } from '../../categories/rings/ordered-ring.ts';
import { Fraction, type FractionField, type Ratio } from './fraction.ts';
import { Integer } from './integer.ts';

/** A rational number in lowest terms, with a positive denominator. */
export type Rational = Ratio<bigint>;

/** The rational numbers: `Fraction(Integer)`. */
export const Rational: FractionField<bigint> & OrderedRing<Rational> = Fraction(Integer);
