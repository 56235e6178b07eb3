import type { JobFields } from '../../api/jobs/job.ts';
import { InvalidError } from '../../foundation/errors.ts';
import type { Slot } from '../../registry/binding.ts';
import type { Registry } from '../../registry/registry.ts';
import { REPRESENTATIONS } from '../../registry/slots/representations.ts';
import { RESOLVENT_METHODS } from '../../registry/slots/resolvent.ts';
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

interface Row {
  readonly method: string;
  /** Absent if the method never asked for one. */
  readonly representation?: string;
  readonly outcome: Outcome;
}

interface Contenders {
  readonly methods: readonly string[];
  readonly representations: readonly string[];
}

const DEFAULT_SECONDS = 10;

function contenders(registry: Registry, flags: CompareFlags): Contenders {
  const chosen = (slot: Slot<unknown>, list: string | undefined): string[] => {
    const names = list?.split(',').map((name) => name.trim());
    for (const name of names ?? []) registry.get(slot, name);
    return names ?? registry.names(slot);
  };
  return {
    methods: chosen(RESOLVENT_METHODS, flags.methods),
    representations: chosen(REPRESENTATIONS, flags.representations),
  };
}

/** Each run gets a process of its own, so that none finds the code warmed up by another. */
async function race(job: JobFields, all: Contenders, settings: Settings, host: Host): Promise<Row[]> {
  const progress = new ProgressLine();
  const alone = { ...settings, threads: 1, timeout: settings.timeout ?? DEFAULT_SECONDS };
  const rows: Row[] = [];
  for (const method of all.methods) {
    for (const representation of all.representations) {
      const executor = await openExecutor(alone, 'few', progress, host);
      const task = { fields: { ...job, method, representation }, flags: {}, watched: representation };
      const outcome = await executor.run(task).finally(() => executor.close());
      progress.clear();
      const isUnused = outcome.usedWatched === false;
      rows.push({ method, representation: isUnused ? undefined : representation, outcome });
      // A method that did without this representation would do the same without the others.
      if (isUnused) break;
    }
  }
  return rows;
}

function print(
  rows: readonly Row[],
  values: readonly string[],
  unused: readonly string[],
  op: string,
  json: boolean,
): string {
  const agree = values.length === 1;
  const verdict = rows.filter(({ outcome }) => 'output' in outcome).length > 1 ? 'agrees' : 'the only answer';
  if (json) {
    const runs = rows.map(({ outcome, ...contender }) =>
      'failure' in outcome
        ? { ...contender, error: { code: outcome.failure.code, message: outcome.failure.message } }
        : { ...contender, milliseconds: outcome.milliseconds, [op]: agree ? undefined : outcome.output },
    );
    return JSON.stringify({ agree, [op]: agree ? values[0] : undefined, runs, unused });
  }
  const cells = rows.map(({ method, representation = '-', outcome }) =>
    'failure' in outcome
      ? [method, representation, '-', `${outcome.failure.code}: ${outcome.failure.message}`]
      : [
          method,
          representation,
          `${outcome.milliseconds.toFixed(1)} ms`,
          agree ? verdict : `answer ${values.indexOf(outcome.output) + 1}`,
        ],
  );
  const shown = values.map(
    (value, i) => `\n${agree ? op : `answer ${i + 1}`}: ${value.length > 200 ? `${value.slice(0, 200)}…` : value}`,
  );
  const notes = unused.length > 0 ? [`\nnot compared, since no method used it here: ${unused.join(', ')}`] : [];
  return [table([['method', 'representation', 'time', 'result'], ...cells]), ...notes, ...shown].join('\n');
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
  const all = contenders(await loadRegistry(settings.plugin, host), flags);
  const rows = await race(job, all, settings, host);
  const unused = all.representations.filter((name) => rows.every(({ representation }) => representation !== name));
  const values = [...new Set(rows.flatMap(({ outcome }) => ('output' in outcome ? [outcome.output] : [])))];
  const failures = rows.flatMap(({ outcome }) => ('failure' in outcome ? [outcome.failure] : []));
  if (values.length === 0 && failures.every(({ message }) => message === failures[0].message))
    return report(failures[0]);
  writeLine(print(rows, values, unused, op, flags.json === true));
  if (values.length !== 1)
    throw new InvalidError(values.length === 0 ? 'no method gave an answer' : 'the methods disagree');
}
