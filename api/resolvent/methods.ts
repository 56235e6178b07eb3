import type { CauchyOptions } from '../../packages/resolvent/methods/cauchy.ts';
import type { ResolventMethod } from '../../packages/resolvent/problem.ts';
import { bind, type Binding, type Slot } from '../../registry/binding.ts';
import type { Registry } from '../../registry/registry.ts';
import { REPRESENTATIONS } from '../../registry/slots/representations.ts';
import {
  RESOLVENT_METHODS,
  type ResolventChoices,
  RESULTANT_ALGORITHMS,
  ROOT_ALGORITHMS,
} from '../../registry/slots/resolvent.ts';

/** The choices, with each name replaced by the part that it is bound to. */
export function partsOf(registry: Registry, choices: ResolventChoices): CauchyOptions {
  const part = <T>(slot: Slot<T>, name?: string): T | undefined =>
    name === undefined ? name : registry.get(slot, name);
  return {
    ...choices,
    representation: part(REPRESENTATIONS, choices.representation ?? 'recursive'),
    resultant: part(RESULTANT_ALGORITHMS, choices.resultant),
    root: part(ROOT_ALGORITHMS, choices.root),
  };
}

/** Binds a method that is made of the registry's parts. */
export const bindMethod = (name: string, method: (options: CauchyOptions) => ResolventMethod): Binding =>
  bind(RESOLVENT_METHODS, name, (registry) => (choices) => method(partsOf(registry, choices)));
