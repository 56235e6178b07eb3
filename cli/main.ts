import type { Work } from './execution/worker.ts';
import { failureOf, report } from './failure.ts';
import { createProgram } from './program.ts';
import type { Host } from './start/host.ts';

/** Runs a command line. No signal is handled, so Ctrl-C ends the process at once, whatever it is computing. */
export async function main(args: readonly string[], host: Host): Promise<void> {
  try {
    await createProgram(host, args[0]).parseAsync(args, { from: 'user' });
  } catch (error) {
    report(failureOf(error));
  }
}

/** The entry point of a worker thread. */
export async function startWorker(host: Host): Promise<Work> {
  return (await import('./execution/worker.ts')).createWorker(host);
}
