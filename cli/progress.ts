import { fstatSync, writeSync } from 'node:fs';
import type { Pace } from '../api/workers/throttled.ts';
import type { Progress } from '../foundation/control.ts';

const STANDARD_ERROR = 2;
const CLEAR_LINE = '\r\x1b[K';

/** Quick work shows no progress. */
export const TERMINAL_PACE: Pace = { quiet: 1000, interval: 200 };

/** One line on standard error that is rewritten as work goes on. It shows on a terminal only. */
export class ProgressLine {
  /** Asking the descriptor first spares a pipe the cost of setting up `process.stderr`. */
  readonly isVisible = fstatSync(STANDARD_ERROR).isCharacterDevice() && process.stderr.isTTY === true;
  readonly #start = Date.now();
  #isShown = false;

  readonly show = ({ stage, done, total }: Progress): void => {
    const count = done === undefined ? '' : total === undefined ? ` ${done}` : ` ${done}/${total}`;
    const line = `${Math.round((Date.now() - this.#start) / 1000)} s: ${stage}${count}`;
    writeSync(STANDARD_ERROR, CLEAR_LINE + line.replace(/\p{Cc}/gu, ' ').slice(0, (process.stderr.columns || 80) - 1));
    this.#isShown = true;
  };

  clear(): void {
    if (this.#isShown) writeSync(STANDARD_ERROR, CLEAR_LINE);
    this.#isShown = false;
  }
}
