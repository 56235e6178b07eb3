import { statSync } from 'node:fs';
import type { Failure } from '../api/workers/failure.ts';
import { InvalidError } from '../foundation/errors.ts';
import { type Flags, type JobCommand, jobFields } from './command.ts';
import { openExecutor } from './execution/executor.ts';
import { runInOrder } from './execution/in-order.ts';
import type { Task } from './execution/task.ts';
import { report, warn } from './failure.ts';
import { entriesOf } from './input/entries.ts';
import type { Line } from './input/lines.ts';
import { writeLine } from './output.ts';
import { ProgressLine } from './progress.ts';
import type { Settings } from './settings.ts';
import type { Host } from './start/host.ts';

/** An entry of a file. `place` names it in messages. */
interface Entry extends Line {
  readonly place: string;
}

/** A task, with the entries that it was made from, if it came from a file. */
export interface Item {
  readonly task: Task;
  readonly entries: readonly Entry[];
}

/** No polynomial ends like `.txt`, and one of a letter or two is never taken for a file that happens to be there. */
function isPath(argument: string): boolean {
  if (argument === '-' || /^[^\n()]*[^\s.]\.[a-z]{2,5}$/i.test(argument.slice(-200))) return true;
  try {
    return argument.length > 2 && !statSync(argument).isDirectory();
  } catch {
    return false;
  }
}

async function* entriesIn(paths: readonly string[]): AsyncGenerator<Entry> {
  for (const path of paths) {
    for await (const line of entriesOf(path)) {
      yield { ...line, place: `${paths.length > 1 ? `${path}, ` : ''}line ${line.number}` };
    }
  }
}

function itemOf(command: JobCommand, inputs: readonly string[], flags: Flags, entries: readonly Entry[] = []): Item {
  return { task: { fields: jobFields(command, inputs, flags), flags }, entries };
}

async function* itemsFromFiles(command: JobCommand, paths: readonly string[], flags: Flags): AsyncGenerator<Item> {
  const entries: Entry[] = [];
  let isEmpty = true;
  for await (const entry of entriesIn(paths)) {
    isEmpty = false;
    if (command.grouping === 'together') entries.push(entry);
    else yield itemOf(command, [entry.text], flags, [entry]);
  }
  if (isEmpty) throw new InvalidError(`the input holds no ${command.input}; see evariste ${command.name} --help`);
  if (entries.length > 0)
    yield itemOf(
      command,
      entries.map(({ text }) => text),
      flags,
      entries,
    );
}

/** The failure, with the line that caused it where that is known. */
export function located(failure: Failure, entries: readonly Entry[]): Failure {
  const { text, message } = failure;
  const quoted =
    entries.find((entry) => entry.text === text) ?? entries.find((entry) => text && entry.text.includes(text));
  const entry = entries.length === 1 ? entries[0] : quoted;
  return entry ? { ...failure, message: `${entry.place}: ${message}` } : failure;
}

/** The jobs that the arguments stand for, and whether they stream from files. */
export function plan(
  command: JobCommand,
  args: readonly string[],
  { file, ...given }: Flags,
): Item[] | AsyncIterable<Item> {
  const paths = [...(typeof file === 'string' ? [file] : []), ...args.filter(isPath)];
  const texts = args.filter((argument) => !paths.includes(argument));
  const grouped = command.grouping === 'each' ? texts.map((text) => [text]) : [texts];
  const { inputs, flags } = command.split?.(texts, given) ?? {
    inputs: texts.length > 0 ? grouped : undefined,
    flags: given,
  };
  if (inputs && paths.length > 0)
    throw new InvalidError(`give the ${command.input} as an argument or in a file, not both`);
  if (inputs) return inputs.map((input) => itemOf(command, input, flags));
  if (paths.length === 0 && process.stdin.isTTY) {
    throw new InvalidError(`no ${command.input} was given; try: evariste ${command.examples[0]}`);
  }
  return itemsFromFiles(command, paths.length > 0 ? paths : ['-'], flags);
}

/** Runs a subcommand on its arguments, or on each line of its files. A bad line is reported, and the rest go on. */
export async function runCommand(
  command: JobCommand,
  args: readonly string[],
  flags: Flags,
  settings: Settings,
  host: Host,
): Promise<void> {
  const items = plan(command, args, flags);
  const progress = new ProgressLine();
  const executor = await openExecutor(settings, Array.isArray(items) ? 'few' : 'many', progress, host);
  let previous: string | undefined;
  try {
    await runInOrder(items, executor, (outcome, { entries }) => {
      progress.clear();
      if ('failure' in outcome) {
        const failure = located(outcome.failure, entries);
        if (flags.json) writeLine(JSON.stringify({ error: { code: failure.code, message: failure.message } }));
        return report(failure);
      }
      for (const warning of outcome.warnings ?? [])
        warn(entries.length === 1 ? `${entries[0].place}: ${warning}` : warning);
      const setApart = previous !== undefined && (previous.includes('\n') || outcome.output.includes('\n'));
      writeLine(setApart ? `\n${outcome.output}` : outcome.output);
      previous = outcome.output;
    });
  } finally {
    await executor.close();
  }
}
