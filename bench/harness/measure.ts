import { Bench } from 'tinybench';

/** The median milliseconds of a warm call, over about `budget` milliseconds. */
export function medianMs(work: () => unknown, budget: number = 300): number {
  const bench = new Bench({ time: budget, iterations: 3, warmupTime: budget / 4, warmupIterations: 1, throws: true });
  const [{ result }] = bench.add('work', () => void work()).runSync();
  if (result.state !== 'completed') throw new Error(`the measurement ended as ${result.state}`);
  return result.latency.p50;
}

/** The value and the milliseconds of one call. */
export function timed<T>(work: () => T): { value: T; ms: number } {
  const start = performance.now();
  const value = work();
  return { value, ms: performance.now() - start };
}

export const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(total(values.map(Math.log)) / values.length);

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
