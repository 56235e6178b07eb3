import { afterAll } from 'vitest';
import { start } from './command.ts';

/** Serves the built playground until the file's tests end, and gives its address. */
export async function servePlayground(...args: string[]) {
  const { child, nextLine } = start(['playground', '--no-open', '--port', '0', ...args]);
  afterAll(() => void child.kill());
  return new URL(/http\S+/.exec(await nextLine())![0]);
}
