import { fstatSync, writeSync } from 'node:fs';
import type { Pace } from '../api/workers/throttled.ts';
import type { Progress } from '../foundation/control.ts';

const STANDARD_ERROR = 2;
const CLEAR_LINE = '\r\x1b[K';
const BAR_LENGTH = 20;

/** Quick work shows no progress. */
export const TERMINAL_PACE: Pace = { quiet: 1000, interval: 200 };

function duration(ms: number): string {
  const seconds = Math.round(ms / 1000);
  if (seconds < 100) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A bar for the share of the input that is answered, and the time left at the rate since the share was `from`. */
export function progressBar(done: number, share: number, from: number, elapsedMs: number): string {
  const bar = '█'.repeat(Math.floor(Math.min(share, 1) * BAR_LENGTH)).padEnd(BAR_LENGTH, '░');
  const left = share > from ? `, ${duration((elapsedMs * Math.max(1 - share, 0)) / (share - from))} left` : '';
  return `${bar} ${Math.floor(100 * Math.min(share, 1))}%, ${done} answered${left}`;
}

/** One line on standard error that is rewritten as work goes on. It shows on a terminal only. */
export class ProgressLine {
  /** Asking the descriptor first spares a pipe the cost of setting up `process.stderr`. */
  readonly isVisible = fstatSync(STANDARD_ERROR).isCharacterDevice() && process.stderr.isTTY === true;
  /** Whether the answers are printed over it. */
  readonly sharesTerminal = this.isVisible && process.stdout.isTTY === true;
  readonly #start = Date.now();
  #due = this.#start + TERMINAL_PACE.quiet;
  #isShown = false;
  #done = 0;
  /** The shares of the input at the first answer and at the latest, where its size is known. */
  #shares: [first: number, latest: number] | undefined;

  /** Shows how far one job has come. */
  readonly show = ({ stage, done, total }: Progress): void => {
    this.#write(`${stage}${done === undefined ? '' : total === undefined ? ` ${done}` : ` ${done}/${total}`}`);
  };

  /** Counts an answer, which ends that share of the input. */
  count(share?: number): void {
    if (!this.isVisible) return;
    this.#done++;
    if (share !== undefined) this.#shares = [this.#shares?.[0] ?? share, share];
    const now = Date.now();
    // Once it has appeared, it comes back below each answer that clears it.
    if (now < this.#due && (this.#isShown || now < this.#start + TERMINAL_PACE.quiet)) return;
    this.#due = now + TERMINAL_PACE.interval;
    this.#write();
  }

  clear(): void {
    if (this.#isShown) writeSync(STANDARD_ERROR, CLEAR_LINE);
    this.#isShown = false;
  }

  #write(stage?: string): void {
    const elapsed = Date.now() - this.#start;
    const overall = this.#shares
      ? progressBar(this.#done, this.#shares[1], this.#shares[0], elapsed)
      : duration(elapsed) + (this.#done > 0 ? `, ${this.#done} answered` : '');
    const line = stage === undefined ? overall : `${overall}: ${stage}`;
    writeSync(STANDARD_ERROR, CLEAR_LINE + line.replace(/\p{Cc}/gu, ' ').slice(0, (process.stderr.columns || 80) - 1));
    this.#isShown = true;
  }
}
