import type { Failure } from '../../api/workers/failure.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { idOf, withId } from '../execution/task.ts';
import { linesOf } from '../input/lines.ts';

/** A job as it stands in its file. */
export interface JobLine {
  readonly task: string;
  readonly number: number;
}

/** Every `count`-th job, from the `index`-th on, counting from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** The shard that `--shard i/n` names. By default it is the whole file. */
export function readShard(text: string = '1/1'): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidError(`--shard must be i/n with 1 ≤ i ≤ n, not ${text}`);
}

/** The jobs of one shard of a file. Blank lines and comments are no jobs. */
export async function* jobsOf(path: string, { index, count }: Shard): AsyncGenerator<JobLine> {
  let seen = 0;
  for await (const { text, number } of linesOf(path)) {
    // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
    if (/^[\s\x1a]*($|#|\/\/)/.test(text)) continue;
    const task = text.trim();
    if (seen++ % count === index - 1) yield { task: task.endsWith(',') ? task.slice(0, -1) : task, number };
  }
}

/** The value of a line of JSON, if it is one. */
export function jsonOf(line: string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(line)) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

/** The answer to a job that failed. Without an `id` to tell which job it was, the message names its line. */
export function errorAnswer({ task, number }: JobLine, { code, message }: Failure): string {
  const job = jsonOf(task);
  return withId(task, job, {
    error: { code, message: idOf(job) === null ? `line ${number}: ${message}` : message },
  });
}
