import { InvalidError, LimitError } from './errors.ts';

/** Sizes that no setting raises: V8 holds no more, or no longer holds them exactly. */
export const ENGINE_CAPS = Object.freeze({
  /** Entries of an array. One that grows to twice as many ends the process, with no error to catch. */
  listLength: 2 ** 26,
  /** Entries of a `Map` or a `Set`. */
  tableSize: 2 ** 24,
  /** Bits of a `bigint`, less the two words by which a product is first overestimated. */
  integerBits: 2 ** 30 - 128,
  /** An exponent or a total degree, which is a double. */
  exponent: Number.MAX_SAFE_INTEGER,
});

/** Refuses `size` when it is past one of `ENGINE_CAPS`. `what` describes it, as in "the size of the orbit". */
export function checkEngineCap(cap: number, size: number, what: string): void {
  if (size > cap) throw new LimitError(`${what} is past the limit of ${cap} that the engine sets`);
}

/** Refuses a `length` that is no natural number, or that no list can have. */
export function checkListLength(length: number, what: string): void {
  if (!Number.isInteger(length) || length < 0) throw new InvalidError(`${what} is ${length}, not a natural number`);
  checkEngineCap(ENGINE_CAPS.listLength, length, what);
}

/** A copy of the record whose functions throw `translate(error)` in place of each error. */
export function translatingErrors<T extends object>(record: T, translate: (error: unknown) => unknown): T {
  const guarded = (value: unknown): unknown =>
    typeof value !== 'function'
      ? value
      : (...args: unknown[]): unknown => {
          try {
            return value(...args);
          } catch (error) {
            throw translate(error);
          }
        };
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, guarded(value)])) as T;
}

const PAST_A_CAP =
  /call stack|BigInt.*(size|big)|Invalid (string|array|typed array) length|allocat|maximum size|memory/i;

/** Runs some work. Where it meets the engine's cap on a number, a string, a list or the stack, that is a `limit`. */
export function withinEngineCaps<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    if (!PAST_A_CAP.test(error.message)) throw new Error(error.message, { cause: error });
    throw new LimitError(`the job is too large or too deeply nested for one JavaScript process (${error.message})`);
  }
}
