export { Fraction, type FractionField, type Ratio } from './fraction.ts';
export { Integer } from './integer.ts';
export { Rational } from './rational.ts';
