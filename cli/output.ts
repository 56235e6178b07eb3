import { writeSync } from 'node:fs';
import { InvalidError } from '../foundation/errors.ts';

/** The file descriptor of standard output. */
export const STANDARD_OUTPUT = 1;

/** Sleeps for a millisecond, while the reader of a full pipe catches up. */
const pause = (): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);

/**
 * Writes a line and returns when the system has all of it, so that a slow reader holds back the work and a kill
 * loses nothing that was answered. A closed pipe ends the program quietly.
 */
export function writeLine(text: string, descriptor: number = STANDARD_OUTPUT): void {
  const bytes = Buffer.from(`${text}\n`);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'ECONNRESET') process.exit();
      if (code !== 'EAGAIN') throw new InvalidError(`cannot write the output (${message})`);
      pause();
    }
  }
}
