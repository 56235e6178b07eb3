// The one pool behind all asynchronous calls. It opens at the first of them.
import { InvalidError } from '../../foundation/errors.ts';
import { errorOf } from '../workers/failure.ts';
import type { Platform } from '../workers/messages.ts';
import { type Following, Pool } from '../workers/pool.ts';
import type { Called, CallTask } from './task.ts';

/** How the workers are run. */
export interface WorkerSettings {
  /** The most calls to run at once. By default there is one for each core. */
  readonly threads?: number;
  /** In Node, the seconds that a call may run for. Unlike a signal, it does not count the wait for a worker. */
  readonly timeout?: number;
  /** In Node, the megabytes of heap for one call. */
  readonly memory?: number;
  /** In Node, files or packages that export `bindings`. */
  readonly plugins?: readonly string[];
  /** In a browser, starts a `Worker` on the file `evariste/worker.js`, where the bundler does not find that itself. */
  readonly worker?: () => unknown;
}

/** Node, or a browser. */
export interface Runtime {
  cores(): number;
  /** Throws if it cannot honour a setting. */
  platform(settings: WorkerSettings & { readonly threads: number }): Platform<CallTask, Called>;
}

type Opener = () => Pool<CallTask, Called>;

const NEVER_MS = 2 ** 30;

let runtime: Runtime;
let open: Opener | undefined;
let pool: Pool<CallTask, Called> | undefined;
let [waiting, anchor]: [number, ReturnType<typeof setInterval> | undefined] = [0, undefined];

/** Each entry point names its runtime as it loads. */
export function useRuntime(chosen: Runtime): void {
  runtime = chosen;
}

/** Workers do not keep a program alive, so a timer does while it waits for one. */
async function keptAlive<T>(work: Promise<T>): Promise<T> {
  if (waiting++ === 0) anchor = setInterval(() => {}, NEVER_MS);
  try {
    return await work;
  } finally {
    if (--waiting === 0) clearInterval(anchor);
  }
}

function openerFor(settings: WorkerSettings): Opener {
  const { threads = runtime.cores(), timeout, memory, plugins, worker, ...others } = settings;
  const [stray] = Object.keys(others);
  if (stray) throw new InvalidError(`"${stray}" is no setting; there are threads, timeout, memory, plugins and worker`);
  for (const [name, value] of Object.entries({ threads, memory })) {
    const isCount = value === undefined || (Number.isInteger(value) && value > 0);
    if (!isCount) throw new InvalidError(`"${name}" must be a positive integer`);
  }
  if (timeout !== undefined && !(Number.isFinite(timeout) && timeout > 0 && 1000 * timeout <= NEVER_MS)) {
    throw new InvalidError(`"timeout" must be a number of seconds above 0, at most ${Math.floor(NEVER_MS / 1000)}`);
  }
  if (plugins !== undefined && !(Array.isArray(plugins) && plugins.every((name) => typeof name === 'string'))) {
    throw new InvalidError('"plugins" must be a list of files or packages');
  }
  const platform = runtime.platform({ threads, timeout, memory, plugins, worker });
  return () => new Pool(platform, threads);
}

/** Ends the workers, and rejects the calls that are unfinished. A later call starts new ones. */
export async function close(): Promise<void> {
  const closing = pool;
  pool = undefined;
  if (closing) await keptAlive(closing.close(new DOMException('the workers were closed', 'AbortError')));
}

/** Sets how the workers are run, in place of any earlier settings. It closes those that are running. */
export function configure(settings: WorkerSettings): void {
  open = openerFor(settings);
  void close();
}

/** Runs a task on the pool. A failure is thrown as the error that it stands for. */
export async function runTask(task: CallTask, following: Following): Promise<Called> {
  following.signal?.throwIfAborted();
  pool ??= (open ??= openerFor({}))();
  const outcome = await keptAlive(pool.run(task, following));
  if ('failure' in outcome) throw errorOf(outcome.failure);
  return outcome;
}
