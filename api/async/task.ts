// What crosses between a caller and a worker.
import type { Origin } from '../values/written.ts';
import type { Pace } from '../workers/throttled.ts';

/** A call to make on a worker. */
export interface CallTask {
  /** The name of a one-line call, or `job`. */
  readonly call: string;
  /** Its arguments, but for the options. */
  readonly args: readonly unknown[];
  readonly options: object;
  /** Tells one call from another, so that a worker that still has the answer need not compute it again. */
  readonly id: number;
  /** The methods to call in turn, from the answer on. */
  readonly methods: readonly (readonly [name: string, args: readonly unknown[]])[];
  /** How often to report progress, if at all. */
  readonly pace?: Pace;
}

/** An answer as plain data. */
export interface AnswerData {
  readonly fields: Record<string, unknown>;
  readonly json: Record<string, unknown>;
  readonly text: string;
  readonly latex: string;
  readonly origin?: Origin;
  /** The names of its other methods. */
  readonly methods: readonly string[];
}

/** What a call gave: an answer, or from a method perhaps other plain data. */
export type Called = { readonly answer: AnswerData } | { readonly value: unknown };
