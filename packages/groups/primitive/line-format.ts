// A primitive group is one line, with fields divided by "!":
//   name ! order ! order of the last derived subgroup ! one field for each generator
// A generator is the word of its images. The points are the characters from "#" to "}", and then those again after "~".
import type { Permutation } from '../../../domains/groups/permutation.ts';

/** A line of the table, with its generators still in writing. */
export interface PrimitiveRecord {
  readonly name: string;
  readonly order: bigint;
  readonly perfectOrder: bigint;
  readonly words: readonly string[];
}

/** The code of "#", and the number of characters from there to "}". */
const [FIRST, LETTERS] = [35, 91];

/** Decodes a line. */
export function readLine(line: string): PrimitiveRecord {
  const [name, order, perfectOrder, ...words] = line.split('!');
  return { name, order: BigInt(order), perfectOrder: BigInt(perfectOrder), words };
}

/** The line that `readLine` decodes to this record. */
export function writeLine({ name, order, perfectOrder, words }: PrimitiveRecord): string {
  return [name, order, perfectOrder, ...words].join('!');
}

/** Decodes a generator. */
export function readWord(word: string): Permutation {
  return Array.from(word.matchAll(/(~*)(.)/g), ([, high, low]) => high.length * LETTERS + low.charCodeAt(0) - FIRST);
}

/** The word that `readWord` decodes to this permutation. */
export function writeWord(images: Permutation): string {
  return images.map((q) => '~'.repeat(Math.floor(q / LETTERS)) + String.fromCharCode(FIRST + (q % LETTERS))).join('');
}
