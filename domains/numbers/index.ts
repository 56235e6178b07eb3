export { Fraction, type FractionField, type Ratio } from './fraction.ts';
export { IntegerMod } from './integer-mod.ts';
export { Integer } from './integer.ts';
export { Rational } from './rational.ts';
export { ZmodP } from './zmodp.ts';
