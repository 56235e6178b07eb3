// The caller's side of an asynchronous call.
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import { type Answer, printable } from '../jobs/answer.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { isPlainData } from '../jobs/plain-data.ts';
import { ringName, sendable, withOrigin } from '../values/written.ts';
import type { Pace } from '../workers/throttled.ts';
import { runTask } from './session.ts';
import type { CallTask } from './task.ts';

/** `true` if a type has a method within three levels. */
type HasMethods<T, Depth extends unknown[] = []> = Depth['length'] extends 3
  ? never
  : T extends readonly (infer Item)[]
    ? HasMethods<Item, Depth>
    : T extends object
      ? { [K in keyof T]-?: T[K] extends (...args: never) => unknown ? true : HasMethods<T[K], [...Depth, K]> }[keyof T]
      : never;

/** An answer that came from a worker. It has the fields that are plain data, and its other methods give promises. */
export type Remote<A> = A extends Answer
  ? Answer & {
      readonly [
        K in keyof A as K extends keyof Answer ? never : true extends HasMethods<A[K]> ? never : K
      ]: A[K] extends (...args: infer P) => infer R ? (...args: P) => Promise<Remote<R>> : A[K];
    }
  : A;

const PACE: Pace = { quiet: 0, interval: 50 };

let lastId = 0;

type Listeners = Pick<CoefficientOptions, 'signal' | 'onProgress'>;

function checkPlain(value: unknown, what: string): void {
  if (!isPlainData(value)) throw new InvalidError(`${what} must be plain data, to be sent to a worker`);
}

/** A listener that throws stops its call, as it does a synchronous one. */
function guarded({ signal, onProgress }: Listeners): Listeners & { release(): void } {
  if (!onProgress) return { signal, release: () => {} };
  const own = new AbortController();
  const forward = (): void => own.abort(signal!.reason);
  if (signal?.aborted) forward();
  signal?.addEventListener('abort', forward);
  return {
    signal: own.signal,
    onProgress(progress) {
      try {
        onProgress(progress);
      } catch (error) {
        own.abort(error);
      }
    },
    release: () => signal?.removeEventListener('abort', forward),
  };
}

async function resultOf(task: CallTask, listeners: Listeners): Promise<unknown> {
  const following = guarded(listeners);
  const called = await runTask({ ...task, pace: listeners.onProgress && PACE }, following).finally(following.release);
  if ('value' in called) return called.value;
  const { fields, json, text, latex, methods, origin } = called.answer;
  const answer = printable(fields, { toString: () => text, toLatex: () => latex, toJSON: () => json });
  if (origin) withOrigin(answer, () => origin);
  for (const name of methods) {
    const value = async (...args: unknown[]): Promise<unknown> => {
      checkPlain(args, `the arguments of ${name}`);
      // A deadline that has passed since was meant for the call.
      const signal = listeners.signal?.aborted ? undefined : listeners.signal;
      return resultOf({ ...task, methods: [...task.methods, [name, args]] }, { ...listeners, signal });
    };
    Object.defineProperty(answer, name, { value });
  }
  return answer;
}

/** Makes a call on a worker. */
export async function callRemotely(
  call: string,
  given: readonly unknown[],
  { signal, onProgress, onWarning, registry, team, ring, ...rest }: CoefficientOptions = {},
): Promise<Answer> {
  if (registry) throw new UnsupportedError('a registry cannot be sent to a worker; use configure({ plugins })');
  if (team) throw new UnsupportedError('the workers are the team of an asynchronous call; use configure({ threads })');
  const [args, options] = [call === 'job' ? given : given.map(sendable), { ...rest, ring: ringName(ring) }];
  checkPlain(args, 'the arguments');
  checkPlain(options, 'the options');
  const task = { call, args, options, id: ++lastId, methods: [] };
  const answer = (await resultOf(task, { signal, onProgress })) as Answer;
  for (const warning of answer.warnings ?? []) onWarning?.(warning);
  return answer;
}
