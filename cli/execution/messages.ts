import type { Progress } from '../../foundation/control.ts';
import type { Failure } from '../failure.ts';
import type { Settings } from '../settings.ts';
import type { Outcome, Task } from './task.ts';

/** The first message to a worker. */
export interface Setup extends Settings {
  readonly threads: number;
  readonly showsProgress: boolean;
}

/** From the pool to a worker. */
export type Order =
  | { readonly kind: 'setup'; readonly setup: Setup }
  | { readonly kind: 'tasks'; readonly tasks: readonly Task[] }
  /** A part of another worker's job. */
  | { readonly kind: 'help'; readonly work: string; readonly input: unknown }
  /** The replies to `share` and `claim`: a part to do, or at the end what the other workers made of theirs. */
  | { readonly kind: 'part'; readonly part: number }
  | { readonly kind: 'gathered'; readonly outputs: Map<number, unknown> };

/** From a worker to the pool. */
export type Report =
  /** The reply to `setup`, with the reason if the worker cannot work. */
  | { readonly kind: 'ready'; readonly failure?: Failure }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'outcome'; readonly outcome: Outcome }
  | { readonly kind: 'share'; readonly work: string; readonly inputs: readonly unknown[] }
  | { readonly kind: 'claim' }
  /** The reply to `help`, with no result if the part threw an error. */
  | { readonly kind: 'helped'; readonly result?: { readonly output: unknown } };
