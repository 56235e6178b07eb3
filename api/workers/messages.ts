import type { Progress } from '../../foundation/control.ts';
import type { Failure } from './failure.ts';

/** What came of a task: something, with the time that it took, or else the reason. */
export type Outcome<Done> = (Done & { readonly milliseconds: number }) | { readonly failure: Failure };

/** From the pool to a worker. */
export type Order<Task> =
  | { readonly kind: 'tasks'; readonly tasks: readonly Task[] }
  /** A part of another worker's job. */
  | { readonly kind: 'help'; readonly work: string; readonly input: unknown }
  /** The replies to `share` and `claim`: a part to do, or at the end what the other workers made of theirs. */
  | { readonly kind: 'part'; readonly part: number }
  | { readonly kind: 'gathered'; readonly outputs: Map<number, unknown> };

/** From a worker to the pool. */
export type Report<Done> =
  /** Its first word, with the reason if it cannot work. */
  | { readonly kind: 'ready'; readonly failure?: Failure }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'outcome'; readonly outcome: Outcome<Done> }
  | { readonly kind: 'share'; readonly work: string; readonly inputs: readonly unknown[] }
  | { readonly kind: 'claim' }
  /** The reply to `help`, with no result if the part threw an error. */
  | { readonly kind: 'helped'; readonly result?: { readonly output: unknown } };

/** Why a worker ended, and what to answer for the job that it was on. */
export interface Death {
  readonly cause: 'time' | 'memory' | 'other';
  readonly failure: Failure;
}

/** A worker, as the pool sees it. Whatever it does, it ends with one call of `onDeath`. */
export interface WorkerHandle<Task> {
  /** Settles after `onDeath`, which comes after the last report. */
  readonly ended: Promise<void>;
  send(order: Order<Task>): void;
  /** Lets an idle worker end by itself. */
  hangUp(): void;
  kill(): void;
}

/** What a pool needs from Node or from a browser. */
export interface Platform<Task, Done> {
  spawn(onReport: (report: Report<Done>) => void, onDeath: (death: Death) => void): WorkerHandle<Task>;
  /** After the events at hand, blocks the pool's thread for the milliseconds that it is then told. */
  nap?(duration: () => number): void;
}
