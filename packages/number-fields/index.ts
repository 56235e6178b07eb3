export type { FieldOptions } from './normal-closure.ts';
export type { NamedRadical } from './radicals/evaluation.ts';
export { type RadicalOptions, type RadicalSolution, solveByRadicals } from './radicals/radicals.ts';
export { type ReducedField, reduceField } from './reduction/reduce.ts';
export { type SplittingField, splittingFieldOf } from './splitting-field.ts';
export { type FixedField, galoisCorrespondence, type Subfield, subfieldsOf } from './subfields.ts';
