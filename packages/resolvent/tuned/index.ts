export {
  gatherResidues,
  resolventCoefficients,
  resolventCoefficientTexts,
  type ResidueColumns,
} from './coefficients.ts';
export { integerProblemOf, TunedResolvent, type TunedMethod } from './method.ts';
export { planResolvent, resolventResidues, type ResolventPlan } from './plan.ts';
export type { IntegerResolventProblem } from './problem.ts';
