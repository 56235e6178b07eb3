import type { MessagePort } from 'node:worker_threads';
import { workerData } from 'piscina';
import type { Progress } from '../../categories/foundation/control.ts';
import { loadRegistry } from '../plugins.ts';
import { throttled } from '../progress.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';
import { type Outcome, perform, type Task } from './task.ts';
import { help, type Offer, teamOf } from './team.ts';

/** A few tasks for one thread, which reports on the port as it goes. */
export interface Assignment {
  readonly tasks: readonly Task[];
  readonly port: MessagePort;
  readonly showsProgress: boolean;
}

/** A thread says when it starts, then how each task goes, what parts of it others could take, and how it ends. */
export type Report = 'started' | { readonly progress: Progress } | Offer | Outcome;

/** What a worker thread does with each thing that it is given. */
export type Work = (given: Assignment | Offer) => void;

export async function createWorker(host: Host): Promise<Work> {
  const { plugin, limit: limits, seed, threads } = workerData as Required<Settings>;
  const registry = await loadRegistry(plugin, host);
  return (given) => {
    if ('claims' in given) return help(registry, given);
    const { tasks, port, showsProgress } = given;
    const send = (report: Report): void => port.postMessage(report);
    send('started');
    for (const task of tasks) {
      const onProgress = showsProgress ? throttled((progress) => send({ progress })) : undefined;
      const team =
        threads > 1 ? teamOf(threads, (offer) => port.postMessage(offer, [offer.port]), onProgress) : undefined;
      send(perform(registry, task, { limits, seed, onProgress, team }));
    }
  };
}
