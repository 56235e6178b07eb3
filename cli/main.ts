import { failureOf } from '../api/workers/failure.ts';
import { missingNodeFlags, restartWith } from './execution/address-space.ts';
import { report } from './failure.ts';
import { createProgram } from './program.ts';
import type { Host } from './start/host.ts';

/** These build domains in this process whatever the settings, so it must have room for the kernels. */
const IN_PROCESS = ['domains', 'repl'];

/** Runs a command line. No signal is handled, so Ctrl-C ends the process at once, whatever it is computing. */
export async function main(args: readonly string[], host: Host): Promise<void> {
  try {
    const flags = IN_PROCESS.includes(args[0]) ? missingNodeFlags() : [];
    if (flags.length > 0) return await restartWith(flags);
    await createProgram(host, args).parseAsync(args, { from: 'user' });
  } catch (error) {
    report(failureOf(error));
  }
}

/** The entry point of a worker process. */
export async function startWorker(host: Host): Promise<void> {
  return (await import('./execution/worker.ts')).work(host);
}
