import type { SetCategory } from './basic/set.ts';
import {
  category,
  type Category,
  joining,
  type Kind,
  type Law,
  type Operations,
  requiring,
  type Structure,
  supplied,
} from './category.ts';

/** A category that an existing domain can join, by supplying the operations `Needed`. */
export interface JoinableCategory<K extends Kind, Needed extends string> extends Category<K> {
  /** The domain as a member. It must belong to the parents already; its own operations win over the defaults. */
  join<D extends SetCategory<unknown>>(
    domain: D,
    own: Joining<K, ElementOf<D>, Needed>,
  ): D & Structure<K, ElementOf<D>>;
}

/** The type of a domain's elements. */
export type ElementOf<D> = D extends { random(source: never): infer T } ? T : never;

/** What a domain with elements `T` supplies to join a category of kind `K`. */
export type Joining<K extends Kind, T, Needed extends string> = Operations<
  Structure<K, T>,
  Needed & keyof Structure<K, T>
>;

/** What makes up a category, besides its name. */
export interface CategoryDefinition<K extends Kind, Needed extends string> {
  readonly parents: readonly Category[];
  /** The operations that each member supplies. */
  readonly needs: readonly Needed[];
  /** The other operations, in terms of the finished domain. */
  defaults?(domain: Structure<K, unknown>): Partial<Structure<K, unknown>>;
  readonly laws: Record<string, Law<Structure<K, unknown>>>;
}

/** Declares a category with defaults and laws, which built-in domains and one's own can join. */
export function defineCategory<K extends Kind, Needed extends string>(
  name: string,
  { parents, needs, defaults, laws }: CategoryDefinition<K, Needed>,
): JoinableCategory<K, Needed> {
  const witness = category<K>(name, parents, laws);
  function join(domain: SetCategory<unknown>, given: object): object {
    for (const parent of parents) requiring(domain, parent, name);
    const own = supplied<Record<string, unknown>>(name, needs, {
      name: domain.name,
      ...supplied<object>(name, [], given),
    });
    const member = { ...domain, ...own, categories: joining(witness, domain) };
    return Object.assign(member, { ...defaults?.(member as Structure<K, unknown>), ...member });
  }
  return { ...witness, join } as JoinableCategory<K, Needed>;
}
