import type { Limits } from './limits.ts';

/** How far a long computation has come. */
export interface Progress {
  readonly stage: string;
  readonly done?: number;
  readonly total?: number;
}

/** What a caller may hand to any long computation. */
export interface Control {
  /** Checked between steps; the computation then throws the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Seeds every random choice. It can change the route, never the answer. */
  readonly seed?: number;
  readonly limits?: Partial<Limits>;
}

/** Reports progress, and stops if the caller has aborted. */
export function checkpoint(control: Control | undefined, stage: string, done?: number, total?: number): void {
  control?.onProgress?.({ stage, done, total });
  control?.signal?.throwIfAborted();
}
