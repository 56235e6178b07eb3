import { checkpoint, type Control } from '../../categories/foundation/control.ts';
import { multimodularKernel } from './multimodular.ts';
import { putReals, putWords, withWorkspace, wordsAt } from './workspace.ts';

/** A list of integers modulo distinct odd primes below 2^30: `rows[i][c]` is integer c modulo `primes[i]`. */
export interface Residues {
  readonly primes: readonly number[];
  readonly rows: readonly Uint32Array[];
}

/** The product of the primes must have this many bits more than the largest integer. */
export const SPARE_BITS = 2.001;

/** Integers handled in one call of the kernel: enough to pay for its tables, few enough to stay in the cache. */
const COLUMNS = 192;

/** The integers with these residues, where integer c is below 2^bits[c] in size. */
export function chineseRemainder(residues: Residues, bits: Float64Array, control?: Control): bigint[] {
  return remainderIntoText(residues, bits, false, control).map((digits) =>
    digits[0] === '-' ? -BigInt('0x' + digits.slice(1)) : BigInt('0x' + digits),
  );
}

/** The same integers as decimal text, which costs no more: no `bigint` is made. */
export function chineseRemainderInDecimal(residues: Residues, bits: Float64Array, control?: Control): string[] {
  return remainderIntoText(residues, bits, true, control);
}

let decoder: TextDecoder | undefined;

function remainderIntoText(
  { primes, rows }: Residues,
  bits: Float64Array,
  decimal: boolean,
  control?: Control,
): string[] {
  const kernel = multimodularKernel();
  const texts: string[] = [];
  for (let first = 0; first < bits.length; first += COLUMNS) {
    checkpoint(control, 'Chinese remaindering', first, bits.length);
    const width = Math.min(COLUMNS, bits.length - first);
    const stride = (width + 3) & ~3;
    withWorkspace(kernel, () => {
      const matrix = kernel.zeros(stride * rows.length);
      const entries = wordsAt(kernel, matrix, stride * rows.length);
      for (let i = 0; i < rows.length; i++) entries.set(rows[i].subarray(first, first + width), i * stride);
      const sizes = putReals(kernel, bits.subarray(first, first + width));
      const text = kernel.remainderIntoText(putWords(kernel, primes), primes.length, matrix, sizes, width, decimal);
      const bytes = new Uint8Array(kernel.memory.buffer, (text >>> 0) + 4, wordsAt(kernel, text, 1)[0]);
      texts.push(...(decoder ??= new TextDecoder()).decode(bytes).split(',', width));
    });
  }
  return texts;
}
