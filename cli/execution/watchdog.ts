// A job never yields, so a second thread of its process watches it. That thread kills the process when the job is past
// its time or its memory, or when the pool is gone.
import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';

/** What the watchdog writes on standard error before it kills its process. */
export const LAST_WORDS = { time: 'evariste watchdog: out of time', memory: 'evariste watchdog: out of memory' };

/** What the watchdog's thread is told. */
export interface Watch {
  readonly parent: number;
  /** Shared: when the running job must end, in nanoseconds, or `IDLE`, or `DOOMED`. */
  readonly deadline: BigInt64Array;
  readonly mostResidentBytes: number;
  readonly intervalMs: number;
}

/** Runs one job under the limits. If it passes one, this does not return. */
export type Watched = <T>(job: () => T) => T;

const [IDLE, DOOMED, NEVER] = [0n, -1n, 2n ** 63n - 1n];
const [LIMIT_INTERVAL_MS, PARENT_INTERVAL_MS] = [10, 250];
/** What V8 takes beside a full heap: the young generation, compiled code, and the watchdog's thread. */
const ENGINE_MEGABYTES = 128;
/** The default would reserve hundreds of megabytes of address space. */
const CODE_MEGABYTES = 16;

/** Starts the watchdog of this process. V8 bounds the heap; the watchdog allows as much again outside of it. */
export function startWatchdog({ timeout, memory }: Settings, host: Host): Watched {
  const deadline = new BigInt64Array(new SharedArrayBuffer(BigInt64Array.BYTES_PER_ELEMENT));
  const workerData: Watch = {
    parent: process.ppid,
    deadline,
    mostResidentBytes: process.memoryUsage.rss() + (2 * (memory ?? Infinity) + ENGINE_MEGABYTES) * 2 ** 20,
    intervalMs: (timeout ?? memory) === undefined ? PARENT_INTERVAL_MS : LIMIT_INTERVAL_MS,
  };
  const resourceLimits = { codeRangeSizeMb: CODE_MEGABYTES };
  // Piping the thread's output would set up `process.stdout`, which makes the descriptor that we share non-blocking.
  const isolation = { execArgv: [], env: {}, stdout: true, stderr: true };
  new Worker(`${host.directory}/watchdog.cjs`, { workerData, resourceLimits, ...isolation }).unref();
  if ((timeout ?? memory) === undefined) return (job) => job();
  return (job) => {
    const due = timeout === undefined ? NEVER : process.hrtime.bigint() + BigInt(Math.ceil(timeout * 1e9));
    Atomics.store(deadline, 0, due);
    const result = job();
    // The kill is on its way: to go on would put the blame on the next job.
    if (Atomics.exchange(deadline, 0, IDLE) === DOOMED) Atomics.wait(deadline, 0, IDLE);
    return result;
  };
}

function kill(lastWords: string): void {
  try {
    writeSync(2, lastWords);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

/** Unix gives an orphan a new parent. Windows keeps the number of the dead one. */
function isOrphan(parent: number): boolean {
  try {
    return process.ppid !== parent || !process.kill(parent, 0);
  } catch {
    return true;
  }
}

/** The life of the watchdog's thread. */
export function watch({ parent, deadline, mostResidentBytes, intervalMs }: Watch): void {
  setInterval(() => {
    if (isOrphan(parent)) kill('');
    const due = Atomics.load(deadline, 0);
    if (due === IDLE) return;
    const isLate = process.hrtime.bigint() > due;
    const isPast = isLate || process.memoryUsage.rss() > mostResidentBytes;
    if (isPast && Atomics.compareExchange(deadline, 0, due, DOOMED) === due)
      kill(isLate ? LAST_WORDS.time : LAST_WORDS.memory);
  }, intervalMs);
}
