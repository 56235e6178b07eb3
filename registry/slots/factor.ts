import type { Dense, Factorization } from '../../categories/rings/capabilities.ts';
import type { IntegerStage, ModularStage } from '../../domains/factored/stage.ts';
import type { Control } from '../../foundation/control.ts';
import { slot } from '../binding.ts';

/** The stages of factoring over Z. */
export const INTEGER_STAGES = slot<IntegerStage>('integer stage');

/** The stages of factoring over a finite field. */
export const MODULAR_STAGES = slot<ModularStage>('modular stage');

/** Under `integer` and `modular`, the names of the stages that run, in their order. */
export const STAGE_ORDERS = slot<readonly string[]>('stage order');

/** A choice of stages for one job. */
export interface StageChoice {
  /** The stages to run, in order, in place of the registry's list. */
  readonly stages?: readonly string[];
  /** Stages to switch off. */
  readonly without?: readonly string[];
}

/** The stepwise factorizer, as a registry's stages and their orders make it up. */
export interface StepwiseFactorizer {
  /** The stages that run over Z. */
  integerStages(choice?: StageChoice): IntegerStage[];
  /** The stages that run over a finite field. */
  modularStages(choice?: StageChoice): ModularStage[];
  /** The factors over Z, by the registry's own lists. */
  factor(f: Dense<bigint>, control?: Control): Factorization<Dense<bigint>>;
}

/** Its one part, `stepwise`, is what everything that factors asks for. */
export const FACTORIZERS = slot<StepwiseFactorizer>('factorizer');
