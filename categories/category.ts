import { InvalidError } from '../foundation/errors.ts';
import { PRINTS_BY_NAME } from '../foundation/printing/inspect.ts';
import type { SetCategory } from './basic/set.ts';

/** A category's interface as a function of the element type, which TypeScript cannot pass around directly. */
export interface Kind {
  readonly element: unknown;
  readonly structure: unknown;
}

/** The interface of kind `K` on elements `T`. */
export type Structure<K extends Kind, T> = (K & { readonly element: T })['structure'];

/** Draws a further element of any domain, for a law about scalars or exponents. */
export type Draw = <U>(domain: Pick<SetCategory<U>, 'random' | 'format'>) => U;

/** A statement that holds for all elements `a`, `b`, `c` of a domain. */
export type Law<D> = (domain: D, a: unknown, b: unknown, c: unknown, draw: Draw) => boolean;

/** The run-time witness of a category. */
export interface Category<K extends Kind = Kind> {
  readonly name: string;
  readonly parents: readonly Category[];
  /** The laws that it adds to those of its parents. */
  readonly laws: Readonly<Record<string, Law<never>>>;
  /** Itself and all its ancestors. They go by name, so that two copies of the library understand each other. */
  readonly lineage: ReadonlyMap<string, Category>;
  /** Never set: it carries the interface for the type checker. */
  readonly kind?: K;
}

/** What a domain must supply: the operations `Needed`, and any default of `D` that it can do better. */
export type Operations<D, Needed extends keyof D> = Pick<D, Needed> & Partial<D>;

/** Declares a category by its parents and its laws. `defineCategory` gives one defaults too. */
export function category<K extends Kind>(
  name: string,
  parents: readonly Category[],
  laws: Record<string, Law<Structure<K, unknown>>>,
): Category<K> {
  const lineage = new Map(parents.flatMap((parent) => [...parent.lineage]));
  const witness = { name, parents, laws, lineage, ...PRINTS_BY_NAME };
  lineage.set(name, witness);
  return witness;
}

/** The properties of a class instance as a plain record, with its methods bound to it. */
function asRecord(instance: object): object {
  const record: Record<string, unknown> = { ...instance };
  for (
    let from = Object.getPrototypeOf(instance);
    from && from !== Object.prototype;
    from = Object.getPrototypeOf(from)
  ) {
    for (const name of Object.getOwnPropertyNames(from)) {
      if (name === 'constructor' || Object.hasOwn(record, name)) continue;
      const value: unknown = Reflect.get(instance, name);
      record[name] = typeof value === 'function' ? value.bind(instance) : value;
    }
  }
  return record;
}

/** What was handed to the `define` of a category, as a plain record. A missing operation is named at once. */
export function supplied<O extends object>(categoryName: string, needs: readonly (keyof O & string)[], given: O): O {
  const own = (Object.getPrototypeOf(Object(given)) === Object.prototype ? given : asRecord(given)) as O | undefined;
  const missing = needs.filter((name) => own?.[name] === undefined);
  if (own && missing.length === 0) return own;
  const subject = (own as { name?: string } | undefined)?.name ?? 'the domain';
  throw new InvalidError(`${subject} lacks ${missing.join(', ')}, which the category ${categoryName} needs`);
}

/** @inline */
interface Member {
  readonly categories?: readonly Category[];
}

/** The categories of a domain that keeps those of `parts` and joins `witness`. */
export function joining(witness: Category, ...parts: readonly Member[]): readonly Category[] {
  const kept = parts.flatMap((part) => part.categories ?? []).filter(({ name }) => !witness.lineage.has(name));
  return [witness, ...new Set(kept)];
}

/** Whether the domain belongs to the category. It narrows the domain's type. */
export function has<T, K extends Kind>(
  domain: SetCategory<T>,
  witness: Category<K>,
): domain is SetCategory<T> & Structure<K, T> {
  return domain.categories.some(({ lineage }) => lineage.has(witness.name));
}

/** The domain as a member of the category, or an error that names what `user` misses. */
export function requiring<T, K extends Kind>(
  domain: SetCategory<T>,
  witness: Category<K>,
  user: string,
): SetCategory<T> & Structure<K, T> {
  if (has(domain, witness)) return domain;
  throw new InvalidError(`${user} needs the category ${witness.name}, which ${domain.name} does not have`);
}

/** Every category of a domain, ancestors first. */
export function categoriesOf(domain: Member): Category[] {
  return [...new Map(domain.categories?.flatMap(({ lineage }) => [...lineage])).values()];
}
