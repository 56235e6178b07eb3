import { existsSync } from 'node:fs';
import { Script } from 'node:vm';
import type * as Program from '../main.ts';
import { readCode } from './code-cache.ts';
import type { Host } from './host.ts';

/** What the bundled program cannot do itself: find its own folder, and import modules. */
export const host: Host = { directory: __dirname, importModule: (url) => import(url) };

/** The bundled program. */
export const PROGRAM_PATH = `${__dirname}/program.cjs`;

/** Where the build saves the bytecode of one command, or of `all`. */
export const cachePath = (command: string): string => `${__dirname}/${command}.cache`;

/**
 * Loads the bundled program with the bytecode that the command needs, where the build saved that alone, or else with
 * that of them all. V8 ignores bytecode from another version, and then compiles as usual.
 */
export function loadProgram(command: string = 'all'): { program: typeof Program; script: Script } {
  const hasOwn = /^[a-z]+$/.test(command) && existsSync(cachePath(command));
  const { source, bytecode } = readCode(PROGRAM_PATH, cachePath(hasOwn ? command : 'all'));
  const script = new Script(source, { filename: PROGRAM_PATH, cachedData: bytecode });
  return { program: (script.runInThisContext() as (load: unknown) => typeof Program)(require), script };
}
