// From bindings to inversify. The container plans what each part needs, makes it once, and keeps it.
import type { Bind } from 'inversify';
import { InvalidError } from '../foundation/errors.ts';
import {
  type Binding,
  EVERY,
  OVERRIDDEN,
  part,
  parts,
  type Parts,
  type Plugin,
  type Recipe,
  REGISTRY,
} from './binding.ts';
import type { Registry } from './registry.ts';

const tokenOf = ({ slot, name }: Binding): string => part(slot, name);

/** How the container makes the part of a binding. */
export const recipeOf = ({ recipe, make }: Binding): Recipe<unknown> => recipe ?? { needs: [REGISTRY], create: make };

/** Whether the part is the same in every registry, so that a child's container can inherit its parent's. */
function needsNothing(binding: Binding): boolean {
  const recipe = recipeOf(binding);
  return typeof recipe !== 'function' && recipe.needs.length === 0;
}

/** Binds the last of the bindings of one name, and those below it for as long as each wraps the one before. */
function wireOverrides(bind: Bind, overrides: readonly Binding[], token: string): void {
  const recipe = recipeOf(overrides.at(-1)!);
  if (typeof recipe === 'function') return void bind(token).to(recipe).inSingletonScope();
  const below = `${token}, overridden`;
  if (recipe.needs.includes(OVERRIDDEN)) {
    if (overrides.length === 1) throw new InvalidError(`there is no ${tokenOf(overrides[0])} to wrap`);
    wireOverrides(bind, overrides.slice(0, -1), below);
  }
  const needs = recipe.needs.map((need) => (need === OVERRIDDEN ? below : need));
  bind(token)
    .toResolvedValue(recipe.create as (...services: unknown[]) => unknown, needs)
    .inSingletonScope();
}

/**
 * Enters bindings in a container, with the `Parts` of their slots. The first `inherited` of them stand in its parent
 * container: those that need something are bound again, so that they see what this one overrides.
 */
export function wire(bind: Bind, bindings: readonly Binding[], inherited: number = 0): void {
  const byToken = new Map<string, Binding[]>();
  const slots = new Set<string>();
  for (const binding of bindings) {
    const [token, recipe] = [tokenOf(binding), recipeOf(binding)];
    byToken.set(token, [...(byToken.get(token) ?? []), binding]);
    slots.add(binding.slot.name);
    for (const need of typeof recipe === 'function' ? [] : recipe.needs) {
      if (typeof need === 'string' && need.startsWith(EVERY)) slots.add(need.slice(EVERY.length));
    }
  }
  const own = new Set(bindings.slice(inherited).map(tokenOf));
  for (const [token, overrides] of byToken) {
    if (own.has(token) || !needsNothing(overrides.at(-1)!)) wireOverrides(bind, overrides, token);
  }
  for (const name of slots) {
    const partsIn = (registry: Registry): Parts<unknown> => registry.parts({ name });
    bind(parts({ name })).toResolvedValue(partsIn, [REGISTRY]).inSingletonScope();
  }
}

/** The bindings of a plugin, once it is known to be one. */
export function bindingsOf(plugin: Plugin): readonly Binding[] {
  const isBinding = (b: Partial<Binding> | undefined): boolean =>
    typeof b?.slot?.name === 'string' && typeof b.name === 'string' && typeof b.make === 'function';
  if (Array.isArray(plugin?.bindings) && plugin.bindings.every(isBinding)) return plugin.bindings;
  throw new InvalidError('a plugin must export "bindings", a list of values made by bind() or bindDomain()');
}
