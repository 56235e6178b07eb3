export { DegreeSet } from './degree-set.ts';
export type { InteractiveFactoring } from './interactive.ts';
export { InteractivelyFactoredModularPolynomial, InteractivelyFactoredPolynomial } from './interactively-factored.ts';
export type { DiscriminantKnowledge, FactorTree, KnownFactor } from './knowledge.ts';
export type { FactoringCalls } from './plain-calls.ts';
export {
  type FactorPart,
  type FactorStage,
  type Finding,
  type IntegerStage,
  type ModularStage,
  noteKey,
  type NoteKey,
  type StageContext,
} from './stage.ts';
export type {
  CycleType,
  FactorAssumption,
  FactorGuidance,
  FactorNode,
  FactorState,
  Lesson,
  ModularRequirement,
  Note,
  Partition,
} from './state.ts';
