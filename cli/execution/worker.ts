import { performCall } from '../../api/async/perform.ts';
import type { Called, CallTask } from '../../api/async/task.ts';
import { failureOf } from '../../api/workers/failure.ts';
import type { Order, Report } from '../../api/workers/messages.ts';
import { throttled } from '../../api/workers/throttled.ts';
import type { Progress } from '../../foundation/control.ts';
import type { Registry } from '../../registry/registry.ts';
import { SHARED_WORK } from '../../registry/slots/shared-work.ts';
import { loadRegistry } from '../plugins.ts';
import type { Host } from '../start/host.ts';
import { type Channel, openChannel } from './channel.ts';
import { perform, type Printed, type Task } from './task.ts';
import { teamOf } from './team.ts';
import { startWatchdog, type Watched } from './watchdog.ts';
import type { Setup } from './worker-process.ts';

type Pool = Channel<Order<Task | CallTask>, Report<Printed | Called>>;

/** A longer answer is copied as it is, since JSON would scan it twice for characters to escape. */
const LONGEST_IN_JSON = 2 ** 14;

function help(pool: Pool, part: () => unknown): void {
  try {
    pool.send({ kind: 'helped', result: { output: part() } }, 'clone');
  } catch {
    // The job's own worker does the part again, and meets the error where it can be reported.
    pool.send({ kind: 'helped' }, 'json');
  }
}

async function serve(pool: Pool, registry: Registry, setup: Setup, watched: Watched): Promise<never> {
  const { limit: limits, seed, threads, pace } = setup;
  const show = (progress: Progress): void => pool.send({ kind: 'progress', progress }, 'json');
  for (;;) {
    // A turn of the event loop lets V8 collect garbage between jobs. But it would run a plugin's timers unwatched.
    if (setup.plugin.length === 0) await new Promise((resume) => setImmediate(resume));
    const order = pool.receive();
    if (order.kind === 'help')
      help(pool, () => watched(() => registry.get(SHARED_WORK, order.work).run(order.input as never)));
    if (order.kind !== 'tasks') continue;
    for (const task of order.tasks) {
      const isCall = typeof task !== 'string' && 'call' in task;
      const taskPace = isCall ? task.pace : pace;
      const onProgress = taskPace && throttled(show, taskPace);
      const control = { limits, seed, onProgress, team: threads > 1 ? teamOf(threads, pool, onProgress) : undefined };
      const outcome = watched(() => (isCall ? performCall(registry, task, control) : perform(registry, task, control)));
      const isLong = 'output' in outcome && outcome.output.length > LONGEST_IN_JSON;
      pool.send({ kind: 'outcome', outcome }, isCall || isLong ? 'clone' : 'json');
    }
  }
}

/** The life of a worker process: it does as the pool says until the pool hangs up. */
export async function work(host: Host): Promise<void> {
  const pool: Pool = openChannel();
  const setup = pool.receive() as unknown as Setup;
  let watched: Watched, registry: Registry;
  try {
    watched = startWatchdog(setup, host);
    registry = await loadRegistry(setup.plugin, host);
  } catch (error) {
    return pool.send({ kind: 'ready', failure: failureOf(error) }, 'json');
  }
  pool.send({ kind: 'ready' }, 'json');
  await serve(pool, registry, setup, watched);
}
