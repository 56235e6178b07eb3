import { throttled } from '../../api/workers/throttled.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { openExecutor } from '../execution/executor.ts';
import { runInOrder } from '../execution/in-order.ts';
import type { Outcome } from '../execution/task.ts';
import { STANDARD_OUTPUT, writeLine } from '../output.ts';
import { ProgressLine, TERMINAL_PACE } from '../progress.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';
import { openAnswerFile } from './answer-file.ts';
import { errorAnswer, type JobLine, jobsOf, readShard } from './jobs.ts';

/** The flags of `evariste batch`, besides the settings that all commands share. */
export interface BatchFlags {
  readonly output?: string;
  readonly resume?: boolean;
  readonly shard?: string;
}

/** Answers a file of jobs, one JSON line for each. */
export async function batch(path: string, flags: BatchFlags, settings: Settings, host: Host): Promise<void> {
  const { output, resume = false } = flags;
  if (resume && output === undefined) throw new InvalidError('--resume needs --output FILE');
  const jobs = jobsOf(path, readShard(flags.shard));
  const progress = new ProgressLine();
  const executor = await openExecutor(settings, 'many', progress, host);
  try {
    const descriptor = output === undefined ? STANDARD_OUTPUT : await openAnswerFile(output, path, resume, jobs);
    const showCount = throttled(progress.show, TERMINAL_PACE);
    let done = 0;
    const sharesTerminal = descriptor === STANDARD_OUTPUT && progress.isVisible && process.stdout.isTTY;
    const emit = (outcome: Outcome, job: JobLine): void => {
      if (sharesTerminal) progress.clear();
      writeLine('output' in outcome ? outcome.output : errorAnswer(job, outcome.failure), descriptor);
      if (progress.isVisible) showCount({ stage: 'jobs answered:', done: ++done });
    };
    await runInOrder(jobs, executor, emit);
  } finally {
    progress.clear();
    await Promise.all([executor.close(), jobs.return(undefined)]);
  }
}
