import { UnsupportedError } from '../../foundation/errors.ts';
import type { Death, Report, WorkerHandle } from '../workers/messages.ts';
import type { Runtime } from './session.ts';
import type { Called, CallTask } from './task.ts';

/** Bundlers know this very phrase, and emit the file. */
const ownWorker = (): Worker => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });

function handleOf(
  worker: Worker,
  onReport: (report: Report<Called>) => void,
  onDeath: (death: Death) => void,
): WorkerHandle<CallTask> {
  let die!: (message: string) => void;
  const ended = new Promise<string>((resolve) => (die = resolve)).then((message) => {
    worker.terminate();
    onDeath({ cause: 'other', failure: { code: 'internal', message } });
  });
  worker.addEventListener('message', ({ data }: MessageEvent<Report<Called>>) => onReport(data));
  worker.addEventListener('error', ({ message }) =>
    die(message ?? 'worker.js did not load; serve "evariste/worker.js", and name it in configure({ worker })'),
  );
  const stop = (): void => die('the worker was stopped');
  return { ended, send: (order) => worker.postMessage(order), hangUp: stop, kill: stop };
}

/** The workers of a browser. */
export const WEB_WORKERS: Runtime = {
  cores: () => navigator.hardwareConcurrency || 1,
  platform({ worker = ownWorker, timeout, memory, plugins }) {
    const [refused] = Object.entries({ timeout, memory, plugins }).find(([, value]) => value !== undefined) ?? [];
    if (refused) throw new UnsupportedError(`"${refused}" needs the worker processes of Node`);
    return { spawn: (...listeners) => handleOf(worker() as Worker, ...listeners) };
  },
};
