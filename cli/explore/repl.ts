import { start } from 'node:repl';
import { pathToFileURL } from 'node:url';
import type { Registry } from '../../registry/registry.ts';
import { writeLine } from '../output.ts';
import { usePlugins } from '../plugins.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';

const ENTRY_POINTS = ['categories/index', 'domains/index', 'packages/index', 'api/registry', 'index'];

/** Node's REPL, with every export of the library as a global, and the default registry as `registry`. */
export async function repl(settings: Settings, host: Host): Promise<void> {
  const urls = ENTRY_POINTS.map((entry) => pathToFileURL(`${host.directory}/../${entry}.js`).href);
  const library = Object.assign({}, ...(await Promise.all(urls.map(host.importModule)))) as {
    defaultRegistry(): Registry;
  };
  const registry = await usePlugins(library.defaultRegistry(), settings.plugin, host);
  writeLine(
    'evariste is loaded. Try galoisGroup("x^5 - 2"), factor("x^4 + 4") or resolvent("x^4 + 2", "x1*x2 + x3*x4").',
  );
  Object.assign(start({ prompt: 'evariste> ', useGlobal: true, breakEvalOnSigint: true }).context, library, {
    registry,
  });
}
