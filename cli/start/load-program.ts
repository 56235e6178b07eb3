import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type * as Program from '../main.ts';
import type { Host } from './host.ts';

export const host: Host = { directory: __dirname, importModule: (url) => import(url) };

/** The bytecode that a command needs, where the build saved that alone, or else the bytecode of them all. */
function codeCache(command: string): Buffer | undefined {
  const path = [command, 'all'].map((name) => `${__dirname}/${name}.cache`).find((file) => existsSync(file));
  return path === undefined ? undefined : readFileSync(path);
}

/**
 * Loads the bundled program, which is ASCII, with the bytecode that the build saved. V8 ignores bytecode from another
 * version, and then compiles as usual.
 */
export function loadProgram(command: string = 'all'): { program: typeof Program; script: Script } {
  const filename = `${__dirname}/program.cjs`;
  const cachedData = codeCache(/^[a-z]+$/.test(command) ? command : 'all');
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  return { program: (script.runInThisContext() as (load: unknown) => typeof Program)(require), script };
}
