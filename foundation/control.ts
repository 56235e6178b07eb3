import type { Limits } from './limits.ts';

/** How far a long computation has come. */
export interface Progress {
  readonly stage: string;
  readonly done?: number;
  readonly total?: number;
}

/** A function on structured-cloneable data, which another thread can find by its name. */
export interface SharedWork<Input, Output> {
  readonly name: string;
  run(input: Input, control?: Control): Output;
}

/** Threads that can take parts of one large computation. */
export interface Team {
  readonly size: number;
  /** The output for each input, in order. It returns when all are there. */
  map<Input, Output>(work: SharedWork<Input, Output>, inputs: readonly Input[]): Output[];
}

/** What a caller may hand to any long computation. */
export interface Control {
  /** Checked between steps; the computation then throws the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Seeds every random choice. It can change the route, never the answer. */
  readonly seed?: number;
  readonly limits?: Partial<Limits>;
  /** Work that is large enough is shared with it. */
  readonly team?: Team;
}

/** Reports progress, and stops if the caller has aborted. */
export function checkpoint(control: Control | undefined, stage: string, done?: number, total?: number): void {
  control?.onProgress?.({ stage, done, total });
  control?.signal?.throwIfAborted();
}
