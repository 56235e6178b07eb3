import type { Control, SharedWork } from '../../categories/foundation/control.ts';
import { slot } from '../core/binding.ts';
import type { Registry } from '../core/registry.ts';
import type { Answer } from './answer.ts';
import { Job } from './job.ts';

/** Answers one kind of job. */
export type Operation = (job: Job) => Answer;

/** The operations, which a job chooses by `op`. */
export const OPERATIONS = slot<Operation>('op');

/** The work that operations hand to a `Team`, by name, so that its threads can find it. */
export const SHARED_WORK = slot<SharedWork<never, unknown>>('shared work');

/** Answers a job in the format of `evariste batch`. */
export function answerJob(registry: Registry, fields: unknown, control?: Control): Answer {
  const job = new Job(fields, control);
  return registry.get(OPERATIONS, job.text('op'))(job);
}
