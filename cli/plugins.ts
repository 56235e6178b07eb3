import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { createRegistry } from '../api/builtin.ts';
import { InvalidError } from '../foundation/errors.ts';
import type { Plugin } from '../registry/binding.ts';
import type { Registry } from '../registry/registry.ts';
import type { Host } from './start/host.ts';

/** A file, or else a package that the current folder can see. */
async function locate(name: string): Promise<string> {
  const [{ createRequire }, { pathToFileURL }] = await Promise.all([import('node:module'), import('node:url')]);
  try {
    return pathToFileURL(createRequire(resolve('index.js')).resolve(existsSync(name) ? resolve(name) : name)).href;
  } catch {
    throw new Error('there is no such file or package');
  }
}

/** Adds the plugins that `--plugin` names to a registry. */
export async function usePlugins(registry: Registry, plugins: readonly string[], host: Host): Promise<Registry> {
  for (const name of plugins) {
    try {
      const module = await host.importModule(await locate(name));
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
