import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { createRegistry } from '../api/builtin.ts';
import { InvalidError } from '../foundation/errors.ts';
import type { Plugin } from '../registry/binding.ts';
import type { Registry } from '../registry/registry.ts';
import type { Host } from './start/host.ts';

/** A file, or else a package that the current folder, or the file `from`, can see. */
async function locate(name: string, from: string = resolve('index.js')): Promise<string> {
  const [{ createRequire }, { pathToFileURL }] = await Promise.all([import('node:module'), import('node:url')]);
  try {
    return pathToFileURL(createRequire(from).resolve(existsSync(name) ? resolve(name) : name)).href;
  } catch {
    throw new Error('there is no such file or package');
  }
}

/** A TypeScript file goes through tsx where that is installed beside it, and else through Node's own type stripping. */
async function importPlugin(url: string, host: Host): Promise<Record<string, unknown>> {
  if (!/\.[cm]?ts$/.test(url)) return host.importModule(url);
  const tsx = await locate('tsx', url)
    .catch(() => locate('tsx'))
    .catch(() => undefined);
  if (tsx) return host.importModule(tsx).then(() => host.importModule(url));
  return host.importModule(url).catch((error: NodeJS.ErrnoException) => {
    if (!(error instanceof SyntaxError) && !/UNKNOWN_FILE_EXTENSION|UNSUPPORTED/.test(error.code ?? '')) throw error;
    throw new Error(
      `this Node cannot run it as TypeScript (${error.message}); run "npm install tsx" in its folder, or compile it`,
    );
  });
}

/** Adds the plugins that `--plugin` names to a registry. */
export async function usePlugins(registry: Registry, plugins: readonly string[], host: Host): Promise<Registry> {
  for (const name of plugins) {
    try {
      const module = await importPlugin(await locate(name), host);
      registry.use((module.bindings ? module : module.default) as Plugin);
    } catch (error) {
      throw new InvalidError(
        `cannot load the plugin ${name}: ${error instanceof Error ? error.message : String(error)}`,
      );
    }
  }
  return registry;
}

/** The built-in registry with those plugins. */
export function loadRegistry(plugins: readonly string[], host: Host): Promise<Registry> {
  return usePlugins(createRegistry(), plugins, host);
}
