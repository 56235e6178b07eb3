// Shows the input as it was read, or the mistake in it.
import { expand, LimitError } from 'evariste/async';
import { byId, hint } from './dom.ts';
import { failure, warningsOf } from './failure.ts';
import { type Question, readingOptions } from './question.ts';
import { formula } from './typeset.ts';

/** Reading must be quick, and what is past these could not be typeset anyway. */
const LIMITS = { terms: 5000, polynomialBits: 2 ** 21 };

const [input, reading] = [byId<HTMLInputElement>('polynomial'), byId('reading')];

/** Reads the polynomial on a worker, and says whether there may be an answer about it. */
export async function showReading(question: Question, signal: AbortSignal): Promise<boolean> {
  const show = (isMistake: boolean, ...parts: Node[]): void => {
    input.ariaInvalid = `${isMistake}`;
    reading.replaceChildren(...parts);
  };
  if (!question.polynomial?.trim()) {
    show(false, hint('Type a polynomial, or choose an example.'));
    return false;
  }
  try {
    const read = await expand(question.polynomial, { ...readingOptions(question), signal, limits: LIMITS });
    show(false, formula(read.toLatex()), ...warningsOf(read));
    return true;
  } catch (error) {
    if (signal.aborted) return false;
    // What is too large to show may still have a group. If it is too large for that too, the view says so.
    const isLarge = error instanceof LimitError;
    show(!isLarge, isLarge ? hint('This is too large to show multiplied out.') : failure(error));
    return isLarge;
  }
}
