import { start } from 'node:repl';
import { pathToFileURL } from 'node:url';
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

/** Node's REPL, with every export of the library as a global, and the default registry as `registry`. */
export async function repl(settings: Settings, host: Host): Promise<void> {
  const urls = ENTRY_POINTS.map((entry) => pathToFileURL(`${host.directory}/../${entry}.js`).href);
  const modules = (await Promise.all(urls.map(host.importModule))) as Exports[];
  const library = modules.reduce(joined) as { defaultRegistry(): Registry };
  const registry = await usePlugins(library.defaultRegistry(), settings.plugin, host);
  writeLine(
    'evariste is loaded. Try galoisGroup("x^5 - 2"), factor("x^4 + 4") or resolvent("x^4 + 2", "x1*x2 + x3*x4").',
  );
  Object.assign(start({ prompt: 'evariste> ', useGlobal: true, breakEvalOnSigint: true }).context, library, {
    registry,
  });
}
