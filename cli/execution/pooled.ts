import { Pool } from '../../api/workers/pool.ts';
import { type ProgressLine, TERMINAL_PACE } from '../progress.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';
import type { Executor, Printed, Task } from './task.ts';
import { type Launch, WorkerProcess } from './worker-process.ts';

/** The shortest sleep that saves anything, and the longest that an answer may be kept waiting. */
const [SHORTEST_NAP_MS, LONGEST_NAP_MS] = [0.1, 5];
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

function nap(duration: () => number): void {
  setImmediate(() => {
    const ms = Math.min(duration(), LONGEST_NAP_MS);
    if (ms >= SHORTEST_NAP_MS) Atomics.wait(NEVER_WOKEN, 0, 0, ms);
  });
}

/** Runs a command's tasks in worker processes. */
export async function pooledExecutor(
  settings: Settings,
  threads: number,
  progress: ProgressLine,
  { directory }: Host,
): Promise<Executor> {
  const launch: Launch = {
    setup: { ...settings, threads, pace: progress.isVisible ? TERMINAL_PACE : undefined },
    directory,
    nodeFlags: process.execArgv.filter((flag) => !flag.startsWith('--inspect')),
    taskEncoding: 'json',
  };
  const pool = new Pool<Task, Printed>(
    { spawn: (...listeners) => new WorkerProcess(launch, ...listeners), nap },
    threads,
  );
  await pool.started;
  const following = { onProgress: progress.show };
  return { width: threads, takesMany: true, run: (task) => pool.run(task, following), close: () => pool.close() };
}
