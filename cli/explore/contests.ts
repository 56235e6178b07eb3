import type { RingBuilder } from '../../api/jobs/representation.ts';
import type { Slot } from '../../registry/binding.ts';
import { REPRESENTATIONS, UNIVARIATE_REPRESENTATIONS } from '../../registry/slots/representations.ts';
import { RESOLVENT_METHODS } from '../../registry/slots/resolvent.ts';
import { SOLVING_METHODS } from '../../registry/slots/solve.ts';
import type { Flag, JobCommand } from '../command.ts';
import { JOB_COMMANDS } from '../commands/index.ts';

/** What `compare` varies in one op. */
export interface Contest {
  /** The slot that its `representation` comes from. */
  readonly representations: Slot<RingBuilder>;
  /** The slot that its `method` comes from, if it has methods. */
  readonly methods?: Slot<unknown>;
  /** Whether it takes a route of its own when no representation is named. That route then runs too. */
  readonly hasOwnRoute?: boolean;
  /** The part of a printed answer that all runs must share, where that is not the whole. */
  readonly essence?: (output: string) => string;
}

const CONTESTS: Readonly<Record<string, Contest>> = {
  resolvent: { representations: REPRESENTATIONS, methods: RESOLVENT_METHODS },
  charpoly: { representations: REPRESENTATIONS, methods: RESOLVENT_METHODS },
  factor: { representations: UNIVARIATE_REPRESENTATIONS, hasOwnRoute: true },
  symmetric: { representations: REPRESENTATIONS, hasOwnRoute: true },
  invariants: { representations: REPRESENTATIONS, hasOwnRoute: true },
  solve: {
    representations: REPRESENTATIONS,
    methods: SOLVING_METHODS,
    hasOwnRoute: true,
    // In positive dimension, each method may write the system in other invariants.
    essence: (output) => /^Infinitely many.*/.exec(output)?.[0] ?? output,
  },
};

/** An op that the table lacks varies its multivariate representation, and nothing else. */
export const contestOf = (op: string): Contest => CONTESTS[op] ?? { representations: REPRESENTATIONS };

const nameOf = ([syntax]: Flag): string => /--([\w-]+)/.exec(syntax)![1];

/** Whether a command's operation reads `representation`, which its flags tell without a registry. */
export const isComparable = ({ flags }: JobCommand): boolean => flags.map(nameOf).includes('representation');

/** The commands that `compare` takes, in words. */
export function comparableNames(): string {
  const names = JOB_COMMANDS.filter(isComparable).map(({ name }) => name);
  return names.join(', ');
}

/** The flags of a command that hold for all its runs. */
export const sharedFlags = ({ flags, views = [] }: JobCommand): Flag[] =>
  flags.filter((flag) => !['method', 'representation', ...views].includes(nameOf(flag)));
