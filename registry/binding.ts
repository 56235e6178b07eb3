import type { Newable } from 'inversify';
import { InvalidError } from '../foundation/errors.ts';
import { checkDecorated } from './decorators.ts';
import type { Registry } from './registry.ts';

/** A place where named parts of type `T` plug in, such as the resolvent methods. */
export interface Slot<T> {
  /** What one part is called in messages. Slots with equal names are the same slot. */
  readonly name: string;
  /** Never set: it carries the parts' type for the type checker. */
  readonly part?: T;
}

/** What the container knows a service of type `T` by. Any identifier of inversify's will do; ours are text. */
export type Token<T> = ((string | symbol) & { readonly service?: T }) | Newable<T>;

/** The parts of one slot. Each is made when it is first asked for. */
export interface Parts<T> {
  /** In the order in which they were bound. */
  names(): string[];
  /** A name that is not bound is `invalid`. */
  get(name: string): T;
  /** Every part, in order. */
  all(): T[];
}

/** The services that some tokens stand for. */
export type Services<Needs extends readonly unknown[]> = {
  -readonly [K in keyof Needs]: Needs[K] extends Token<infer T> ? T : never;
};

/** How the container makes a part: by a function of the services that it needs, or as an `@injectable` class. */
export type Recipe<T> = { readonly needs: readonly Token<unknown>[]; create(...services: never[]): T } | Newable<T>;

/** One named part of a slot. It is made on first use, with the services of the registry that is asked for it. */
export interface Binding<T = unknown> {
  readonly slot: Slot<T>;
  readonly name: string;
  /** Makes the part in a registry. */
  readonly make: (registry: Registry) => T;
  /** Without one, the container calls `make`. */
  readonly recipe?: Recipe<T>;
}

/** A module that exports `bindings`. */
export interface Plugin {
  readonly bindings: readonly Binding[];
}

/** Declares a slot. */
export const slot = <T>(name: string): Slot<T> => ({ name });

/** The token of one part. */
export const part = <T>(slot: Slot<T>, name: string): Token<T> & string => `${slot.name} ${JSON.stringify(name)}`;

/** What the token of a slot's parts starts with. */
export const EVERY = 'every ';

/** The token of all the parts of a slot, for a binding that chooses among them by name. */
export const parts = <T>(slot: Slot<T>): Token<Parts<T>> & string => EVERY + slot.name;

/** The token of the registry that is asked, for a binding that builds domains or may need anything. */
export const REGISTRY: Token<Registry> & string = 'the evariste registry';

/** The token of the part that a binding replaces. */
export const OVERRIDDEN = 'the overridden part';

function withRecipe<T>(slot: Slot<T>, name: string, recipe: Recipe<T>): Binding<T> {
  const binding: Binding<T> = {
    slot,
    name,
    recipe,
    make: (registry) => registry.child({ bindings: [binding] }).get(slot, name),
  };
  return binding;
}

/**
 * Binds a name in a slot, to a function of the services in `needs`, or without them to a function of the registry.
 * A later binding of the same name replaces an earlier one, and keeps its place in order.
 */
export function bind<T>(slot: Slot<T>, name: string, make: (registry: Registry) => NoInfer<T>): Binding<T>;
export function bind<T, const Needs extends readonly Token<unknown>[]>(
  slot: Slot<T>,
  name: string,
  needs: Needs,
  create: (...services: Services<Needs>) => NoInfer<T>,
): Binding<T>;
export function bind<T>(
  slot: Slot<T>,
  name: string,
  needs: readonly Token<unknown>[] | Binding<T>['make'],
  create?: (...services: never[]) => T,
): Binding<T> {
  if (typeof needs === 'function') return { slot, name, make: needs };
  if (Array.isArray(needs) && typeof create === 'function') return withRecipe(slot, name, { needs, create });
  throw new InvalidError(`the binding ${part(slot, name)} needs a function, or a list of tokens and then a function`);
}

/** Binds a part that needs nothing. Every registry shares it. */
export const bindValue = <T>(slot: Slot<T>, name: string, value: NoInfer<T>): Binding<T> =>
  bind(slot, name, [], () => value);

/** Binds an `@injectable` class. The container makes one instance in each registry that asks for it. */
export function bindClass<T>(slot: Slot<T>, name: string, Class: Newable<NoInfer<T>>): Binding<T> {
  checkDecorated(Class);
  return withRecipe(slot, name, Class);
}

/** Replaces a part by a function of it, such as one that logs its calls. */
export function wrap<T>(
  slot: Slot<T>,
  name: string,
  around: (overridden: T, registry: Registry) => NoInfer<T>,
): Binding<T> {
  return withRecipe(slot, name, { needs: [OVERRIDDEN, REGISTRY], create: around });
}
