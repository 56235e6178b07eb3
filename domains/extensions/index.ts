export { FiniteField } from './finite-field.ts';
export { MonogenicAlgebra, type MonogenicOperations } from './monogenic-algebra.ts';
export type { QuotientAlgebra } from './quotient-algebra.ts';
export { ExtensionField, SimpleAlgebraicExtension } from './simple-algebraic-extension.ts';
