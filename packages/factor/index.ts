export {
  decideBetweenPartitions,
  factorOverIntegers,
  factorsOfDegrees,
  type IntegerFactoring,
  integerStages,
  isIrreducibleOverRationals,
} from './integer/factor-integer.ts';
export { henselLift } from './lifting/hensel-lift.ts';
export { cycleTypeModulo } from './modular/cycle-type.ts';
export { factorOverFiniteField, modularStages } from './modular/factor-modular.ts';
export {
  type Bivariate,
  factorBivariate,
  factorWithParameters,
  gcdWithParameters,
} from './multivariate/with-parameters.ts';
export { pAdicRoots, type PAdicRoots } from './p-adic-roots.ts';
