import 'reflect-metadata/lite';
import { Container } from 'inversify';
import type { SetCategory } from '../categories/basic/set.ts';
import { type Category, type Kind, requiring, type Structure } from '../categories/category.ts';
import { InvalidError } from '../foundation/errors.ts';
import type { Limits } from '../foundation/limits.ts';
import type { Binding, Plugin, Slot } from './binding.ts';
import { withoutCycle } from './cycles.ts';
import { DomainBuilder } from './domain-builder.ts';

const REGISTRY = Symbol('registry');
const tokenOf = (slot: Slot<unknown>, name: string): string => `${slot.name}: ${name}`;

function bindingsOf(plugin: Plugin): readonly Binding[] {
  const isBinding = (b: Partial<Binding> | undefined): boolean =>
    typeof b?.slot?.name === 'string' && typeof b.name === 'string' && typeof b.make === 'function';
  if (Array.isArray(plugin?.bindings) && plugin.bindings.every(isBinding)) return plugin.bindings;
  throw new InvalidError('a plugin must export "bindings", a list of values made by bind() or bindDomain()');
}

/** The inversify container that wires domains and algorithms. A new one is empty: see `createRegistry`. */
export class Registry {
  readonly #parent: Registry | undefined;
  readonly #container: Container;
  readonly #names = new Map<string, Set<string>>();
  /** Bindings enter the container when they are first asked for: a job needs few, and start-up is short. */
  readonly #waiting = new Map<string, Binding['make']>();
  #changes = 0;
  #made = { version: 0, parts: new Map<string, unknown>(), domains: new DomainBuilder(this) };

  constructor(parent?: Registry) {
    this.#parent = parent;
    this.#container = new Container({ parent: parent && parent.#container });
    this.#container.bind(REGISTRY).toConstantValue(this);
  }

  /** Adds the bindings of each plugin. Parts and domains are then made anew, so that they see them. */
  use(...plugins: readonly Plugin[]): this {
    for (const { slot, name, make } of plugins.flatMap(bindingsOf)) {
      const names = this.#names.get(slot.name) ?? new Set();
      this.#waiting.set(tokenOf(slot, name), make);
      this.#names.set(slot.name, names.add(name));
    }
    this.#changes++;
    return this;
  }

  /** A registry with this one's bindings and more, for one experiment. This one stays as it is. */
  child(...plugins: readonly Plugin[]): Registry {
    return new Registry(this).use(...plugins);
  }

  /** The slots that have a binding. */
  slots(): Slot<unknown>[] {
    const inherited = this.#parent?.slots().map(({ name }) => name) ?? [];
    return [...new Set([...inherited, ...this.#names.keys()])].map((name) => ({ name }));
  }

  /** The names bound in a slot, in the order in which they came. */
  names(slot: Slot<unknown>): string[] {
    return [...new Set([...(this.#parent?.names(slot) ?? []), ...(this.#names.get(slot.name) ?? [])])];
  }

  /** The part of that name. It is made once. */
  get<T>(slot: Slot<T>, name: string): T {
    const [{ parts }, token] = [this.#current(), tokenOf(slot, name)];
    if (!parts.has(token)) {
      const names = this.names(slot);
      if (!names.includes(name)) {
        throw new InvalidError(`there is no ${slot.name} ${JSON.stringify(name)}; choose among ${names.join(', ')}`);
      }
      this.#admit(token);
      const part = withoutCycle(this, token, `${slot.name} ${JSON.stringify(name)}`, () => this.#container.get(token));
      parts.set(token, part);
    }
    return parts.get(token) as T;
  }

  /** Every part of a slot, in order. */
  all<T>(slot: Slot<T>): T[] {
    return this.names(slot).map((name) => this.get(slot, name));
  }

  /**
   * The domain of a type expression such as `Fraction(Integer)`. Equal expressions give the same object. With a
   * category, the domain is checked against it and typed as it.
   */
  domain(expression: string, category?: undefined, limits?: Partial<Limits>): SetCategory<unknown>;
  domain<K extends Kind>(
    expression: string,
    category: Category<K>,
    limits?: Partial<Limits>,
  ): SetCategory<unknown> & Structure<K, unknown>;
  domain(expression: string, category?: Category, limits?: Partial<Limits>): SetCategory<unknown> {
    const domain = this.#current().domains.build(expression, limits);
    return category ? requiring(domain, category, 'the caller') : domain;
  }

  /** A directly built domain, with every capability that this registry can give it, such as factoring. */
  equip<D extends SetCategory<unknown>>(domain: D): D {
    return this.#current().domains.equip(domain);
  }

  #admit(token: string): void {
    const make = this.#waiting.get(token);
    if (!make) return this.#parent && this.#parent.#admit(token);
    if (this.#container.isCurrentBound(token)) this.#container.unbind(token);
    // The registry is injected, so a parent's part picks up what the child that asks for it overrides.
    this.#container.bind(token).toResolvedValue(make, [REGISTRY]);
    this.#waiting.delete(token);
  }

  #version(): number {
    return this.#changes + (this.#parent ? this.#parent.#version() : 0);
  }

  #current(): { parts: Map<string, unknown>; domains: DomainBuilder } {
    const version = this.#version();
    if (version !== this.#made.version) this.#made = { version, parts: new Map(), domains: new DomainBuilder(this) };
    return this.#made;
  }
}
