import type { Progress } from '../../categories/foundation/control.ts';
import type { Registry } from '../../registry/core/registry.ts';
import { SHARED_WORK } from '../../registry/jobs/operations.ts';
import { failureOf } from '../failure.ts';
import { loadRegistry } from '../plugins.ts';
import { throttled } from '../progress.ts';
import type { Host } from '../start/host.ts';
import { type Channel, openChannel } from './channel.ts';
import type { Order, Report, Setup } from './messages.ts';
import { perform } from './task.ts';
import { teamOf } from './team.ts';
import { startWatchdog, type Timed } from './watchdog.ts';

type Pool = Channel<Order, Report>;

function help(pool: Pool, registry: Registry, work: string, input: unknown): void {
  try {
    pool.send({ kind: 'helped', result: { output: registry.get(SHARED_WORK, work).run(input as never) } }, 'clone');
  } catch {
    // The job's own worker does the part again, and meets the error where it can be reported.
    pool.send({ kind: 'helped' }, 'json');
  }
}

function serve(pool: Pool, registry: Registry, setup: Setup, timed: Timed): never {
  const { limit: limits, seed, threads, showsProgress } = setup;
  const show = (progress: Progress): void => pool.send({ kind: 'progress', progress }, 'json');
  for (;;) {
    const order = pool.receive();
    if (order.kind === 'help') help(pool, registry, order.work, order.input);
    if (order.kind !== 'tasks') continue;
    for (const task of order.tasks) {
      const onProgress = showsProgress ? throttled(show) : undefined;
      const team = threads > 1 ? teamOf(threads, pool, onProgress) : undefined;
      const outcome = timed(() => perform(registry, task, { limits, seed, onProgress, team }));
      pool.send({ kind: 'outcome', outcome }, 'json');
    }
  }
}

/** The life of a worker process: it does as the pool says until the pool hangs up. */
export async function work(host: Host): Promise<void> {
  const pool: Pool = openChannel();
  const { setup } = pool.receive() as Extract<Order, { kind: 'setup' }>;
  let timed: Timed, registry: Registry;
  try {
    timed = startWatchdog(setup, host);
    registry = await loadRegistry(setup.plugin, host);
  } catch (error) {
    return pool.send({ kind: 'ready', failure: failureOf(error) }, 'json');
  }
  pool.send({ kind: 'ready' }, 'json');
  serve(pool, registry, setup, timed);
}
