export { cauchyModuli, UniversalDecompositionAlgebra } from './cauchy-moduli.ts';
export { TriangularQuotient, TriangularQuotientCategory } from './triangular-quotient.ts';
