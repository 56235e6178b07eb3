import { checkpoint, type Control } from '../../foundation/control.ts';
import { multimodularKernel } from './multimodular.ts';
import { putReals, putWords, withWorkspace, wordsAt } from './workspace.ts';

/** A list of integers modulo distinct primes between 2^24 and 2^30: `rows[i][c]` is integer c modulo `primes[i]`. */
export interface Residues {
  readonly primes: readonly number[];
  readonly rows: readonly Uint32Array[];
}

/** The product of the primes must have this many bits more than the largest integer. */
export const SPARE_BITS = 2.001;

/** Integers handled in one call of the kernel: enough to pay for its tables, few enough to stay in the cache. */
const COLUMNS = 192;
/** Bits handled in one call, at most, unless a single integer has more. */
const BITS_AT_ONCE = 2 ** 27;
/** Garner's algorithm is quadratic, and from this length on the tree is faster. */
const TREE_BITS = 45_000;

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
  for (let first = 0, width; first < bits.length; first += width) {
    checkpoint(control, 'Chinese remaindering', first, bits.length);
    width = runFrom(first, bits);
    const stride = (width + 3) & ~3;
    withWorkspace(kernel, () => {
      const matrix = kernel.zeros(stride * rows.length);
      const entries = wordsAt(kernel, matrix, stride * rows.length);
      for (let i = 0; i < rows.length; i++) entries.set(rows[i].subarray(first, first + width), i * stride);
      const sizes = putReals(kernel, bits.subarray(first, first + width));
      const text = kernel.remainderIntoText(
        putWords(kernel, primes),
        primes.length,
        matrix,
        sizes,
        width,
        decimal,
        bits[first] > TREE_BITS,
      );
      const bytes = new Uint8Array(kernel.memory.buffer, (text >>> 0) + 4, wordsAt(kernel, text, 1)[0]);
      texts.push(...(decoder ??= new TextDecoder()).decode(bytes).split(',', width));
    });
  }
  return texts;
}

/** How many integers go together. The tree treats all as it does the longest, so they must be of about one length. */
function runFrom(first: number, bits: Float64Array): number {
  const longest = bits[first] > TREE_BITS ? 1.25 * bits[first] : 1.25 * TREE_BITS;
  const end = Math.min(bits.length, first + COLUMNS, first + Math.ceil(BITS_AT_ONCE / longest));
  let next = first + 1;
  while (next < end && bits[next] <= longest) next++;
  return next - first;
}
