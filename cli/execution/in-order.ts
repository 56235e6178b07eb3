import type { Executor, Outcome } from './task.ts';

/** The characters of jobs and answers that may wait behind a slow job, by the size of recent ones. */
const WAITING_CHARACTERS = 2 ** 26;
const MOST_WAITING = 4096;

/** What to do with each item. */
export interface Handling<Item> {
  run(item: Item): Promise<Outcome>;
  emit(outcome: Outcome, item: Item): void;
  /** The characters that it holds while it waits. */
  size(item: Item): number;
}

/**
 * Runs each item and hands on the outcomes in the items' order, each as soon as those before it are out.
 * Only a bounded window of items is read ahead, so memory does not grow with their number.
 */
export async function runInOrder<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  executor: Executor,
  { run, emit, size }: Handling<Item>,
): Promise<void> {
  if (!executor.takesMany) {
    for await (const item of items) emit(await run(item), item);
    return;
  }
  const least = 4 * executor.width;
  const emitted: Promise<void>[] = [];
  let [window, largest] = [least, 0];
  try {
    for await (const item of items) {
      const done = Promise.all([run(item), emitted.at(-1)]).then(([outcome]) => {
        largest = Math.max(size(item) + ('output' in outcome ? outcome.output.length : 0), 0.99 * largest);
        window = Math.max(least, Math.min(window + least, MOST_WAITING, WAITING_CHARACTERS / largest));
        emit(outcome, item);
      });
      // A failure to write is thrown where it is awaited below.
      done.catch(() => {});
      emitted.push(done);
      while (emitted.length >= window) await emitted.shift();
    }
  } finally {
    // Unreadable input does not lose the answers to what came before it.
    await emitted.at(-1);
  }
}
