// The life of a Web Worker. The build makes it one file, worker.js.
import type { Progress } from '../../foundation/control.ts';
import { defaultRegistry } from '../builtin.ts';
import type { Order, Report } from '../workers/messages.ts';
import { throttled } from '../workers/throttled.ts';
import { performCall } from './perform.ts';
import type { Called, CallTask } from './task.ts';

const send = (report: Report<Called>): void => self.postMessage(report);
const show = (progress: Progress): void => send({ kind: 'progress', progress });

self.addEventListener('message', ({ data: order }: MessageEvent<Order<CallTask>>) => {
  for (const task of order.kind === 'tasks' ? order.tasks : []) {
    const onProgress = task.pace && throttled(show, task.pace);
    send({ kind: 'outcome', outcome: performCall(defaultRegistry(), task, { onProgress }) });
  }
});
send({ kind: 'ready' });
