import type { IntegerStage, ModularStage } from '../../domains/factored/stage.ts';
import { slot } from '../binding.ts';

/** The stages of factoring over Z. */
export const INTEGER_STAGES = slot<IntegerStage>('integer stage');

/** The stages of factoring over a finite field. */
export const MODULAR_STAGES = slot<ModularStage>('modular stage');

/** Under `integer` and `modular`, the names of the stages that run, in their order. */
export const STAGE_ORDERS = slot<readonly string[]>('stage order');
