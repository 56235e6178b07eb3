import { InvalidError } from '../../categories/foundation/errors.ts';
import type { Registry } from '../../registry/core/registry.ts';
import { REPRESENTATIONS } from '../../registry/domains/representations.ts';
import type { JobFields } from '../../registry/jobs/job.ts';
import { RESOLVENT_METHODS } from '../../registry/resolvent/slots.ts';
import { openExecutor } from '../execution/executor.ts';
import type { Outcome } from '../execution/task.ts';
import { report } from '../failure.ts';
import { writeLine } from '../output.ts';
import { loadRegistry } from '../plugins.ts';
import { ProgressLine } from '../progress.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';
import { table } from './table.ts';

export interface CompareFlags {
  readonly methods?: string;
  readonly representations?: string;
  readonly modulus?: string;
  readonly charpoly?: boolean;
  readonly json?: boolean;
}

interface Contender {
  readonly method: string;
  /** Absent for a method that never asks for one. */
  readonly representation?: string;
}

interface Row extends Contender {
  readonly outcome: Outcome;
}

const DEFAULT_SECONDS = 10;

/** Whether the method's binding reads the chosen representation. If not, one run of it is enough. */
function usesRepresentation(registry: Registry, method: string): boolean {
  let isRead = false;
  registry.get(
    RESOLVENT_METHODS,
    method,
  )({
    get representation(): undefined {
      isRead = true;
      return undefined;
    },
  });
  return isRead;
}

function contenders(registry: Registry, flags: CompareFlags): Contender[] {
  const listed = (text?: string): string[] | undefined => text?.split(',').map((name) => name.trim());
  const representations = listed(flags.representations) ?? registry.names(REPRESENTATIONS);
  for (const name of representations) registry.get(REPRESENTATIONS, name);
  return (listed(flags.methods) ?? registry.names(RESOLVENT_METHODS)).flatMap((method) =>
    usesRepresentation(registry, method)
      ? representations.map((representation) => ({ method, representation }))
      : [{ method }],
  );
}

/** Each contender gets a thread of its own, so that none finds the code warmed up by another. */
async function race(job: JobFields, all: readonly Contender[], settings: Settings, host: Host): Promise<Row[]> {
  const progress = new ProgressLine();
  const rows: Row[] = [];
  for (const contender of all) {
    const executor = await openExecutor(
      { ...settings, threads: 1, timeout: settings.timeout ?? DEFAULT_SECONDS },
      'few',
      progress,
      host,
    );
    rows.push({ ...contender, outcome: await executor.run({ fields: { ...job, ...contender }, flags: {} }) });
    await executor.close();
    progress.clear();
  }
  return rows;
}

function print(rows: readonly Row[], values: readonly string[], op: string, json: boolean): string {
  const agree = values.length === 1;
  if (json) {
    const runs = rows.map(({ outcome, ...contender }) =>
      'failure' in outcome
        ? { ...contender, error: { code: outcome.failure.code, message: outcome.failure.message } }
        : { ...contender, milliseconds: outcome.milliseconds, [op]: agree ? undefined : outcome.output },
    );
    return JSON.stringify({ agree, [op]: agree ? values[0] : undefined, runs });
  }
  const cells = rows.map(({ method, representation = '-', outcome }) =>
    'failure' in outcome
      ? [method, representation, '-', `${outcome.failure.code}: ${outcome.failure.message}`]
      : [
          method,
          representation,
          `${outcome.milliseconds.toFixed(1)} ms`,
          agree ? 'agrees' : `answer ${values.indexOf(outcome.output) + 1}`,
        ],
  );
  const shown = values.map(
    (value, i) => `\n${agree ? op : `answer ${i + 1}`}: ${value.length > 200 ? `${value.slice(0, 200)}…` : value}`,
  );
  return [table([['method', 'representation', 'time', 'result'], ...cells]), ...shown].join('\n');
}

/** Runs one resolvent by every method and representation, and fails if two of them differ. */
export async function compare(
  args: readonly string[],
  flags: CompareFlags,
  settings: Settings,
  host: Host,
): Promise<void> {
  if (args.length < 2) throw new InvalidError('give a polynomial, then the invariant');
  const op = flags.charpoly ? 'charpoly' : 'resolvent';
  const job = { op, polynomials: args.slice(0, -1), invariant: args.at(-1), modulus: flags.modulus };
  const rows = await race(job, contenders(await loadRegistry(settings.plugin, host), flags), settings, host);
  const values = [...new Set(rows.flatMap(({ outcome }) => ('output' in outcome ? [outcome.output] : [])))];
  const failures = rows.flatMap(({ outcome }) => ('failure' in outcome ? [outcome.failure] : []));
  if (values.length === 0 && failures.every(({ message }) => message === failures[0].message))
    return report(failures[0]);
  writeLine(print(rows, values, op, flags.json === true));
  if (values.length !== 1)
    throw new InvalidError(values.length === 0 ? 'no method gave an answer' : 'the methods disagree');
}
