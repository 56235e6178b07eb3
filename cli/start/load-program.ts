import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type * as Program from '../main.ts';
import type { Host } from './host.ts';

export const host: Host = { directory: __dirname, importModule: (url) => import(url) };

function codeCache(): Buffer | undefined {
  try {
    return readFileSync(`${__dirname}/program.cache`);
  } catch {
    return undefined;
  }
}

/**
 * Loads the bundled program with the bytecode that the build saved. V8 ignores bytecode from another version, and
 * then compiles as usual.
 */
export function loadProgram(): { program: typeof Program; script: Script } {
  const filename = `${__dirname}/program.cjs`;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData: codeCache() });
  return { program: (script.runInThisContext() as (load: unknown) => typeof Program)(require), script };
}
