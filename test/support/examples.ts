import { format } from 'node:util';
import { vi } from 'vitest';

/** Imports a script, and returns what it printed. */
export async function printedBy(path: string): Promise<string> {
  const lines: string[] = [];
  const log = vi.spyOn(console, 'log').mockImplementation((...values) => void lines.push(format(...values)));
  try {
    await import(/* @vite-ignore */ path);
  } finally {
    log.mockRestore();
  }
  return lines.join('\n');
}

/** What `examples/NAME.ts` prints. */
export const runExample = (name: string) => printedBy(new URL(`../../examples/${name}.ts`, import.meta.url).pathname);
