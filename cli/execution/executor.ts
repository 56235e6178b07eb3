import { loadRegistry } from '../plugins.ts';
import { type ProgressLine, throttled } from '../progress.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';
import { type Executor, perform } from './task.ts';

/** The threads that the settings ask for, or one per core. */
export async function threadCount({ threads }: Settings): Promise<number> {
  return threads ?? (await import('node:os')).availableParallelism();
}

/**
 * Where tasks run. One at a time, they run on this thread, which answers soonest. Several at once, or under a limit
 * of time or memory, they run on worker threads, which can be stopped.
 */
export async function openExecutor(settings: Settings, width: number, progress: ProgressLine, host: Host): Promise<Executor> {
  // A plugin that cannot load is reported here, once, and not by every worker.
  const registry = await loadRegistry(settings.plugin, host);
  if (width > 1 || settings.timeout !== undefined || settings.memory !== undefined) {
    const { Pool } = await import('./pool.ts');
    return new Pool(settings, width, progress, host);
  }
  return {
    width,
    run(task) {
      const onProgress = progress.isVisible ? throttled(progress.show) : undefined;
      return Promise.resolve(perform(registry, task, { limits: settings.limit, seed: settings.seed, onProgress }));
    },
    close: () => Promise.resolve(),
  };
}
