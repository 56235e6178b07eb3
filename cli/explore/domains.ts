import { categoriesOf, type Category } from '../../categories/category.ts';
import { drawGraph } from '../../foundation/printing/graph.ts';
import { catalogue, type CatalogueEntry, categoryGraph, mostSpecific } from '../../registry/catalogue.ts';
import { DOMAINS } from '../../registry/domain-constructor.ts';
import type { Registry } from '../../registry/registry.ts';
import { drawing } from '../commands/graph-flags.ts';
import type { Settings } from '../settings.ts';
import { table } from './table.ts';

/** The flags of `evariste domains`. */
export interface DomainsFlags {
  readonly graph?: string | true;
  readonly json?: boolean;
}

const namesOf = (categories: readonly Category[]): string[] => categories.map(({ name }) => name);

function describeEntry({ name, signature, example, categories }: CatalogueEntry): string {
  const summary = namesOf(mostSpecific(categories)).join(', ');
  if (example === undefined) return signature;
  return `${signature}\n    ${example === name ? summary : `${example}: ${summary}`}`;
}

/** What `evariste domains` prints: about one type expression, or about everything that is registered. */
export function describeDomains(
  registry: Registry,
  expression: string | undefined,
  flags: DomainsFlags,
  settings: Settings,
): string {
  const graph = (categories: Category[]): string =>
    drawing({ graph: flags.graph }, 'The categories', (format) => drawGraph(categoryGraph(categories), format))!;
  if (expression !== undefined) {
    const domain = registry.domain(expression, undefined, settings.limit);
    const categories = categoriesOf(domain);
    if (flags.graph) return graph(categories);
    if (flags.json) return JSON.stringify({ name: domain.name, categories: namesOf(categories) });
    return `${domain.name}\n    ${namesOf(categories).join(', ')}`;
  }

  const entries = catalogue(registry);
  if (flags.graph) return graph(entries.flatMap(({ categories }) => categories));
  const parts = registry
    .slots()
    .filter(({ name }) => name !== DOMAINS.name)
    .map((slot) => [slot.name, registry.names(slot)] as const);
  if (flags.json) {
    const domains = entries.map((entry) => ({ ...entry, categories: namesOf(entry.categories) }));
    return JSON.stringify({ domains, parts: Object.fromEntries(parts) });
  }
  return `${entries.map(describeEntry).join('\n')}\n\n${table(parts.map(([slot, names]) => [`${slot}:`, names.join(', ')]))}`;
}
