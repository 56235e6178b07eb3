import { throttled } from '../../api/workers/throttled.ts';
import type { Team } from '../../foundation/control.ts';
import { loadRegistry } from '../plugins.ts';
import { type ProgressLine, TERMINAL_PACE } from '../progress.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';
import { missingNodeFlags } from './address-space.ts';
import { type Executor, perform } from './task.ts';

/**
 * Where tasks run. Worker processes take many tasks at once, can be stopped at a limit of time or memory, and die
 * alone. But they are slow to start, so a few tasks run in this process, unless one turns out large enough to share.
 */
export async function openExecutor(
  settings: Settings,
  tasks: 'few' | 'many',
  progress: ProgressLine,
  host: Host,
): Promise<Executor> {
  const threads = settings.threads ?? (await import('node:os')).availableParallelism();
  const openPool = async (): Promise<Executor> =>
    (await import('./pooled.ts')).pooledExecutor(settings, threads, progress, host);
  const isLimited = (settings.timeout ?? settings.memory) !== undefined || missingNodeFlags().length > 0;
  if (tasks === 'many' || isLimited) return openPool();

  const registry = await loadRegistry(settings.plugin, host);
  let pool: Executor | undefined;
  return {
    width: 1,
    takesMany: false,
    async run(task) {
      let isLarge = false;
      const map: Team['map'] = () => {
        isLarge = true;
        throw new Error('the task starts again on the pool');
      };
      const team = threads > 1 ? { size: threads, map } : undefined;
      const onProgress = progress.isVisible ? throttled(progress.show, TERMINAL_PACE) : undefined;
      const outcome = perform(registry, task, { limits: settings.limit, seed: settings.seed, onProgress, team });
      return isLarge ? (pool ??= await openPool()).run(task) : outcome;
    },
    close: async () => pool?.close(),
  };
}
