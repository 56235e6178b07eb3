import type { Control } from '../../categories/foundation/control.ts';
import { ParseError } from '../../categories/foundation/errors.ts';
import type { Registry } from '../../registry/core/registry.ts';
import type { JobFields } from '../../registry/jobs/job.ts';
import { answerJob } from '../../registry/jobs/operations.ts';
import type { Flags } from '../command.ts';
import { JOB_COMMANDS } from '../commands/index.ts';
import { type Failure, failureOf } from '../failure.ts';

/** A job as a line of JSON, or as a subcommand's fields with the flags that say how to print the answer. */
export type Task = string | { readonly fields: JobFields; readonly flags: Flags };

/** The printed answer, with the time that it took, or why there is none. */
export type Outcome = { readonly output: string; readonly milliseconds: number } | { readonly failure: Failure };

/** Runs tasks, here or on other threads. */
export interface Executor {
  /** How many tasks it can work on at once. */
  readonly width: number;
  run(task: Task): Promise<Outcome>;
  close(): Promise<void>;
}

function parseJob(line: string): unknown {
  const undecoded = line.indexOf('\ufffd');
  if (undecoded >= 0) throw new ParseError('the job has a byte that is not UTF-8', line, undecoded);
  try {
    return JSON.parse(line);
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    const ended = /end of JSON/.test((error as Error).message);
    throw new ParseError(
      'the line is not one whole job in JSON',
      line,
      position ? Number(position) : ended ? line.length : 0,
    );
  }
}

/** The answer's fields after the job's `id`, which is copied from the line when a double would round it. */
export function withId(line: string, job: unknown, fields: object): string {
  const { id } = Object(job) as { id?: unknown };
  if (typeof id !== 'number' || Number.isSafeInteger(id)) return JSON.stringify({ id: id ?? null, ...fields });
  const spellings = [...line.matchAll(/"id"\s*:\s*(-?\d[\d.eE+-]*)/g)].map((match) => match[1]);
  const spelling = spellings.find((text) => Number(text) === id) ?? JSON.stringify(id);
  return JSON.stringify({ id: 0, ...fields }).replace('0', spelling);
}

function print(registry: Registry, task: Task, control: Control): string {
  if (typeof task === 'string') {
    const job = parseJob(task);
    return withId(task, job, answerJob(registry, job, control).toJSON());
  }
  const { fields, flags } = task;
  const answer = answerJob(registry, fields, control);
  const view = JOB_COMMANDS.find(({ name }) => name === fields.op)?.present?.(answer, flags);
  return flags.json ? JSON.stringify(answer) : (view ?? (flags.latex ? answer.toLatex() : answer.toString()));
}

/** Answers a task on this thread. It never throws. */
export function perform(registry: Registry, task: Task, control: Control): Outcome {
  const start = process.hrtime.bigint();
  try {
    return { output: print(registry, task, control), milliseconds: Number(process.hrtime.bigint() - start) / 1e6 };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
