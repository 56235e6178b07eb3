import { start } from 'node:repl';
import { pathToFileURL } from 'node:url';
import type { SetCategory } from '../../categories/basic/set.ts';
import { has } from '../../categories/category.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { ringNotation } from '../../packages/fields/tower.ts';
import type { Registry } from '../../registry/registry.ts';
import { writeLine } from '../output.ts';
import { usePlugins } from '../plugins.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';

const ENTRY_POINTS = ['categories/index', 'domains/index', 'packages/index', 'api/registry', 'index'];

type Exports = Record<string, unknown>;

/** Both sets of exports. Where a one-line call has the name of a package's function, a ring as first argument picks that. */
function joined(earlier: Exports, later: Exports): Exports {
  const all = { ...earlier, ...later };
  for (const [name, call] of Object.entries(later)) {
    const plain = earlier[name];
    if (plain === call || typeof plain !== 'function' || typeof call !== 'function') continue;
    all[name] = (...args: unknown[]): unknown => ('categories' in Object(args[0]) ? plain : call)(...args);
  }
  return all;
}

const isDomain = (value: unknown): value is SetCategory<unknown> =>
  Array.isArray((value as Partial<SetCategory<unknown>> | undefined)?.categories);

/** A ring as a mathematician writes it, or a group by its generators. */
function written(value: unknown): string | undefined {
  if (isDomain(value)) {
    const notation = has(value, CommutativeRing) ? ringNotation(value) : value.name;
    return notation === value.name ? notation : `${notation}: ${value.name}`;
  }
  const isGroup = typeof value === 'object' && value !== null && 'generators' in value && 'orbits' in value;
  return isGroup && typeof value.orbits === 'function' ? `${value}` : undefined;
}

/** Node's REPL, with every export of the library as a global, and the default registry as `registry`. */
export async function repl(settings: Settings, host: Host): Promise<void> {
  const urls = ENTRY_POINTS.map((entry) => pathToFileURL(`${host.directory}/../${entry}.js`).href);
  const modules = (await Promise.all(urls.map(host.importModule))) as Exports[];
  const library = modules.reduce(joined) as { defaultRegistry(): Registry };
  const registry = await usePlugins(library.defaultRegistry(), settings.plugin, host);
  writeLine(
    'evariste is loaded. Try galoisGroup("x^5 - 2"), factor("x^4 + 4") or resolvent("x^4 + 2", "x1*x2 + x3*x4").',
  );
  const server = start({ prompt: 'evariste> ', useGlobal: true, breakEvalOnSigint: true });
  const usual = server.writer.bind(server);
  Object.assign(server, { writer: (value: unknown) => written(value) ?? usual(value) });
  Object.assign(server.context, library, { registry });
}
