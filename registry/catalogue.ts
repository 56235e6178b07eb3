import { categoriesOf, type Category } from '../categories/category.ts';
import type { Graph } from '../foundation/printing/graph.ts';
import { signatureOf } from './domain-builder.ts';
import { DOMAINS } from './domain-constructor.ts';
import type { Registry } from './registry.ts';

/** A registered constructor. Its categories depend on its arguments, so they are those of an example. */
export interface CatalogueEntry {
  readonly name: string;
  readonly signature: string;
  /** Absent when the constructor needs arguments and its plugin gave no example. */
  readonly example?: string;
  readonly categories: readonly Category[];
}

/** Every domain constructor of a registry. */
export function catalogue(registry: Registry): CatalogueEntry[] {
  return registry.names(DOMAINS).map((name) => {
    const maker = registry.get(DOMAINS, name);
    const signature = signatureOf(name, maker);
    const { example, parameters } = maker;
    if (example === name && parameters.some(({ fallback }) => fallback === undefined))
      return { name, signature, categories: [] };
    return { name, signature, example, categories: categoriesOf(registry.domain(example)) };
  });
}

/** The categories that no other one in the list implies. */
export function mostSpecific(categories: readonly Category[]): Category[] {
  return categories.filter(({ name }) => !categories.some((other) => other.name !== name && other.lineage.has(name)));
}

/** An edge runs from each category to those that refine it. */
export function categoryGraph(categories: readonly Category[]): Graph {
  const all = categoriesOf({ categories });
  const nodes = all.map(({ name }) => name);
  return {
    nodes,
    edges: all.flatMap(({ parents }, to) => parents.map(({ name }) => ({ from: nodes.indexOf(name), to }))),
  };
}
