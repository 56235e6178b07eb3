// Chinese remaindering: of all images at once when a bound is known, and else one prime at a time.
import { checkpoint, type Control } from '../../foundation/control.ts';
import { multimodularKernel } from '../kernels/multimodular.ts';
import { putReals, putWords, withWorkspace, wordsAt } from '../kernels/workspace.ts';
import { inverseMod, symmetricMod } from './integer-arithmetic.ts';

/** A list of integers modulo distinct primes between 2^24 and 2^30: `rows[i][c]` is integer c modulo `primes[i]`. */
export interface Residues {
  readonly primes: readonly number[];
  readonly rows: readonly Uint32Array[];
}

/** The product of the primes must have this many bits more than the largest integer. */
const SPARE_BITS = 2.001;

/** Integers handled in one call of the kernel: enough to pay for its tables, few enough to stay in the cache. */
const COLUMNS = 192;
/** Bits handled in one call, at most, unless a single integer has more. */
const BITS_AT_ONCE = 2 ** 27;
/** Garner's algorithm is quadratic, and from this length on the tree is faster. */
const TREE_BITS = 45_000;
/** The tree treats all integers of one call as it does the longest, so their lengths differ by at most this factor. */
const SPREAD = 1.25;

/**
 * Collects images until they determine integers below 2^bits, or one of so many equal `shares` of them. A prime with no
 * image is passed over. `report` is told, before each prime, the bits that are reached and those that are needed.
 */
export function residuesUpTo(
  bits: number,
  candidates: Iterator<number, never>,
  imageModulo: (p: number) => Uint32Array | undefined,
  report?: (reached: number, needed: number) => void,
  shares: number = 1,
): Residues {
  const [primes, rows]: [number[], Uint32Array[]] = [[], []];
  for (let reached = 0, needed = (bits + SPARE_BITS) / shares; reached < needed;) {
    report?.(Math.floor(reached), Math.ceil(needed));
    const p = candidates.next().value;
    const row = imageModulo(p);
    if (!row) continue;
    primes.push(p);
    rows.push(row);
    reached += Math.log2(p);
  }
  return { primes, rows };
}

/** The integers with these residues, where integer c is below 2^bits[c] in size, or all are below 2^bits. */
export function chineseRemainder(residues: Residues, bits: Float64Array | number, control?: Control): bigint[] {
  const sizes = typeof bits === 'number' ? new Float64Array(residues.rows[0].length).fill(bits) : bits;
  return remainderIntoText(residues, sizes, false, control).map((digits) =>
    digits[0] === '-' ? -BigInt('0x' + digits.slice(1)) : BigInt('0x' + digits),
  );
}

/** The same integers as decimal text, which costs no more: no `bigint` is made. */
export function chineseRemainderInDecimal(residues: Residues, bits: Float64Array, control?: Control): string[] {
  return remainderIntoText(residues, bits, true, control);
}

/** A list of integers known modulo one number, each by its residue of least size. */
export interface Congruences {
  readonly values: readonly bigint[];
  readonly modulus: bigint;
}

/** What is known before the first prime. */
export const NO_CONGRUENCES: Congruences = { values: [], modulus: 1n };

/** The congruences joined with an image modulo one more odd prime. An image of another length starts a new list. */
export function withImage(known: Congruences, image: readonly number[], prime: number): Congruences {
  const { values, modulus } = image.length === known.values.length ? known : NO_CONGRUENCES;
  const p = BigInt(prime);
  const inverse = inverseMod(modulus, p)!;
  const joined = (residue: number, value: bigint = 0n): bigint =>
    value + modulus * symmetricMod((BigInt(residue) - (value % p)) * inverse, p);
  return { values: image.map((residue, i) => joined(residue, values[i])), modulus: modulus * p };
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

/** How many integers, from this one on, go into one call. */
function runFrom(first: number, bits: Float64Array): number {
  const longest = SPREAD * Math.max(bits[first], TREE_BITS);
  const end = Math.min(bits.length, first + COLUMNS, first + Math.ceil(BITS_AT_ONCE / longest));
  let next = first + 1;
  while (next < end && bits[next] <= longest) next++;
  return next - first;
}
