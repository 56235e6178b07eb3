import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_LIMITS, type Limits } from '../foundation/limits.ts';
import { suggestion } from '../foundation/spelling.ts';

/** How jobs are run. It is plain data, which each worker process gets a copy of. */
export interface Settings {
  readonly plugin: readonly string[];
  readonly limit: Partial<Limits>;
  readonly seed?: number;
  readonly threads?: number;
  /** Seconds for one job. */
  readonly timeout?: number;
  /** Megabytes of heap for one job, which may take as much again outside the heap. */
  readonly memory?: number;
}

const MOST_THREADS = 1024;
/** A timer holds 31 bits of milliseconds. */
const MOST_SECONDS = 2_000_000;

function integerIn(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be an integer from ${least} to ${most}.`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MOST_SECONDS) return Number(text);
  throw new InvalidArgumentError(`It must be a number of seconds above 0, at most ${MOST_SECONDS}.`);
}

function addLimit(text: string, limits: Partial<Limits> = {}): Partial<Limits> {
  const [name, most] = text.split('=');
  if (Object.hasOwn(DEFAULT_LIMITS, name) && most && Number(most) >= 0) return { ...limits, [name]: Number(most) };
  const names = Object.keys(DEFAULT_LIMITS);
  throw new InvalidArgumentError(
    `It must be NAME=N, with a name among ${names.join(', ')}${suggestion(name, names) || '.'}`,
  );
}

const FLAGS: { [Name in keyof Settings]-?: () => Option } = {
  plugin: () =>
    new Option('--plugin <module>', 'load a module that exports bindings (repeatable)').argParser(
      (name, names: string[] = []) => [...names, name],
    ),
  limit: () => new Option('--limit <name=n>', 'change a limit (repeatable)').argParser(addLimit),
  seed: () => new Option('--seed <n>', 'seed the random choices').argParser(integerIn(-(2 ** 31), 2 ** 32)),
  threads: () =>
    new Option('--threads <n>', 'jobs to run at once (default: one per core)').argParser(integerIn(1, MOST_THREADS)),
  timeout: () => new Option('--timeout <seconds>', 'fail a job that takes longer').argParser(seconds),
  memory: () =>
    new Option('--memory <megabytes>', 'fail a job that needs more memory').argParser(integerIn(32, 2 ** 24)),
};

/** Adds the flags of the named settings, or of all, to a command. */
export function withSettings(command: Command, ...names: (keyof Settings)[]): Command {
  const flags = names.length > 0 ? names.map((name) => FLAGS[name]) : Object.values(FLAGS);
  for (const flag of flags) command.addOption(flag().helpGroup('Running:'));
  return command;
}

/** Parts parsed flags into the settings and the command's own flags. */
export function splitSettings<F extends object>(parsed: F & Partial<Settings>): [Settings, F] {
  const { plugin = [], limit = {}, seed, threads, timeout, memory, ...own } = parsed;
  return [{ plugin, limit, seed, threads, timeout, memory }, own as F];
}
