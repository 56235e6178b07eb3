import { type MessagePort } from 'node:worker_threads';
import { workerData } from 'piscina';
import type { Progress } from '../../categories/foundation/control.ts';
import { loadRegistry } from '../plugins.ts';
import { throttled } from '../progress.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';
import { type Outcome, perform, type Task } from './task.ts';

/** A few tasks for one thread, which reports on the port as it goes. */
export interface Assignment {
  readonly tasks: readonly Task[];
  readonly port: MessagePort;
  readonly showsProgress: boolean;
}

/** A thread says when it starts, then how each task goes and ends. */
export type Report = 'started' | { readonly progress: Progress } | Outcome;

/** The function that a worker thread runs for each assignment. */
export async function createWorker(host: Host): Promise<(assignment: Assignment) => void> {
  const { plugin, limit: limits, seed } = workerData as Settings;
  const registry = await loadRegistry(plugin, host);
  return ({ tasks, port, showsProgress }) => {
    const send = (report: Report): void => port.postMessage(report);
    send('started');
    for (const task of tasks) {
      const onProgress = showsProgress ? throttled((progress) => send({ progress })) : undefined;
      send(perform(registry, task, { limits, seed, onProgress }));
    }
  };
}
