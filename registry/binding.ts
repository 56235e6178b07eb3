import type { Registry } from './registry.ts';

/** A place where named parts of type `T` plug in, such as the resolvent methods. */
export interface Slot<T> {
  /** What one part is called in messages. Slots with equal names are the same slot. */
  readonly name: string;
  /** Never set: it carries the parts' type for the type checker. */
  readonly part?: T;
}

/** One named part of a slot. It is made on first use, from the registry that is asked for it. */
export interface Binding<T = unknown> {
  readonly slot: Slot<T>;
  readonly name: string;
  readonly make: (registry: Registry) => T;
}

/** A module that exports `bindings`. */
export interface Plugin {
  readonly bindings: readonly Binding[];
}

/** Declares a slot. */
export const slot = <T>(name: string): Slot<T> => ({ name });

/** Binds a name in a slot. A later binding of the same name replaces an earlier one, and keeps its place in order. */
export function bind<T>(slot: Slot<T>, name: string, make: (registry: Registry) => NoInfer<T>): Binding<T> {
  return { slot, name, make };
}
