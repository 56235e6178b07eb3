import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll } from 'vitest';

export const COMMAND = resolve('dist/bin/evariste.cjs');

/** Runs the built command to its end. */
export function evariste(args: string[], input: string | Buffer = '') {
  const { stdout, stderr, status } = spawnSync(process.execPath, [COMMAND, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { stdout, stderr, status };
}

/** Starts the built command, to talk with it. */
export function start(args: string[]) {
  const child = spawn(process.execPath, [COMMAND, ...args]);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const exit = new Promise<number | string | null>((done) => child.on('exit', (code, signal) => done(code ?? signal)));
  return { child, exit, nextLine: async () => (await lines.next()).value as string };
}

export const jsonLines = (values: object[]) => values.map((value) => `${JSON.stringify(value)}\n`).join('');

export const parseLines = (text: string) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A folder that is removed after the file's tests. The function gives a path in it, and writes there if asked. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'evariste-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name: string, content?: string | Buffer) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
