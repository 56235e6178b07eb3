export { gatherResidues, resolventCoefficients, resolventCoefficientTexts } from './coefficients.ts';
export type { Ratio, ResidueColumns } from './coefficients.ts';
export { planResolvent, resolventResidues, type ResolventPlan } from './plan.ts';
export type { IntegerResolventProblem } from './problem.ts';
export { tunedResolvent, tunedResolventModulo, tunedResolventTexts } from './tuned-resolvent.ts';
