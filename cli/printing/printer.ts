import type { Failure } from '../../api/workers/failure.ts';
import type { Printed, View } from '../execution/task.ts';
import type { Entry } from '../input/entry.ts';

/** What a job was made from. */
export interface Source {
  readonly inputs: readonly string[];
  /** The entries of a file, if it came from one. */
  readonly entries: readonly Entry[];
  /** Whether its answer is one among those of a file, and so must say which. */
  readonly isTied: boolean;
}

/** One way to print a command's answers. */
export interface Printer {
  /** What the worker is to make of the answer. */
  viewFor(source: Source): View;
  /** The lines for an answer or a failure. */
  lines(result: Printed | { readonly failure: Failure }, source: Source): string | undefined;
  /** The lines that follow the last answer. */
  end?(): string | undefined;
}
