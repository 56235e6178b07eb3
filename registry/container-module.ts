import { ContainerModule, type ResolutionContext } from 'inversify';
import { bind, type Binding, OVERRIDDEN, part, parts, type Plugin, REGISTRY } from './binding.ts';
import { Registry } from './registry.ts';
import { bindingsOf, recipeOf, wire } from './wiring.ts';

/** A registry whose parts are those of someone else's container, with whatever was rebound there. */
function registryOver(container: ResolutionContext, bindings: readonly Binding[]): Registry {
  const fetched = ({ slot, name }: Binding): Binding => bind(slot, name, [], () => container.get(part(slot, name)));
  const known = new Set<unknown>([
    REGISTRY,
    OVERRIDDEN,
    ...bindings.flatMap(({ slot, name }) => [part(slot, name), parts(slot)]),
  ]);
  // A child makes a part anew, to let it see an override, only if the child has all that the part needs.
  const canBeRemade = (binding: Binding): boolean => {
    const recipe = recipeOf(binding);
    return typeof recipe !== 'function' && recipe.needs.length > 0 && recipe.needs.every((need) => known.has(need));
  };
  const isOverridden = (binding: Binding): boolean =>
    bindings.some((other) => other !== binding && other.name === binding.name && other.slot.name === binding.slot.name);
  const parent = new Registry().use({
    bindings: bindings.map((b) => (canBeRemade(b) && !isOverridden(b) ? b : fetched(b))),
  });
  const registry = new Registry().use({ bindings: bindings.map(fetched) });
  return Object.assign(registry, { child: (...plugins: readonly Plugin[]) => parent.child(...plugins) });
}

/** The plugins as a module for an inversify `Container`, which then has each part's token, and `REGISTRY`. */
export function moduleOf(plugins: readonly Plugin[]): ContainerModule {
  const bindings = plugins.flatMap(bindingsOf);
  return new ContainerModule((container) => {
    wire(container.bind, bindings);
    container
      .bind(REGISTRY)
      .toDynamicValue((context) => registryOver(context, bindings))
      .inSingletonScope();
  });
}
