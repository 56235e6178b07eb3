import type { IntegerStage, ModularStage } from '../../domains/factored/stage.ts';
import { InvalidError } from '../../foundation/errors.ts';
import type { Slot } from '../../registry/binding.ts';
import type { Registry } from '../../registry/registry.ts';
import { INTEGER_STAGES, MODULAR_STAGES, STAGE_ORDERS } from '../../registry/slots/factor.ts';

/** A choice of stages for one job. */
export interface StageChoice {
  /** The stages to run, in order, in place of the registry's list. */
  readonly stages?: readonly string[];
  /** Stages to switch off. */
  readonly without?: readonly string[];
}

/** A plugin's stages come first, since the built-in ones always have something to do. */
export function addedFirst(registry: Registry, slot: Slot<unknown>, builtin: readonly { name: string }[]): string[] {
  const names = builtin.map(({ name }) => name);
  return [...registry.names(slot).filter((name) => !names.includes(name)), ...names];
}

function chosen<S>(registry: Registry, slot: Slot<S>, order: string, { stages, without = [] }: StageChoice): S[] {
  for (const name of without) registry.get(slot, name);
  const names = (stages ?? registry.get(STAGE_ORDERS, order)).filter((name) => !without.includes(name));
  if (names.length === 0) throw new InvalidError('there must be at least one stage');
  return names.map((name) => registry.get(slot, name));
}

/** The stages that run over Z. */
export const integerStagesOf = (registry: Registry, choice: StageChoice = {}): IntegerStage[] =>
  chosen(registry, INTEGER_STAGES, 'integer', choice);

/** The stages that run over a finite field. */
export const modularStagesOf = (registry: Registry, choice: StageChoice = {}): ModularStage[] =>
  chosen(registry, MODULAR_STAGES, 'modular', choice);
