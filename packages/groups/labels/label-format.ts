// A table is one line for each group of a degree, in the order of its number k:
//   fingerprint generator generator … #name
// The fingerprint has two digits for each stage, and stops as soon as no other group shares it. A generator is its rank
// in the factorial number system. Both are written in base 64. Few groups have a name.
import { identity, type Permutation } from '../../../domains/groups/permutation.ts';

/** The version of this format and of the fingerprints, which each table states. */
export const LABEL_TABLE_VERSION = 1;

/** The degrees that have such a table. Those below have a fuller one, and degree 32 has 2,801,324 groups. */
export const LABEL_DEGREES: readonly number[] = [16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31];

/** The transitive groups of one degree. */
export interface LabelTable {
  readonly version: typeof LABEL_TABLE_VERSION;
  readonly text: string;
}

/** A line of a table. */
export interface LabelRecord {
  readonly fingerprint: string;
  readonly generators: readonly Permutation[];
  readonly name?: string;
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** What a fingerprint keeps of the hash of one stage: its twelve highest bits. */
export const writeStage = (hash: number): string => DIGITS[hash >>> 26] + DIGITS[(hash >>> 20) & 63];

/** Decodes a line of the table of a degree. */
export function readLabelRecord(line: string, degree: number): LabelRecord {
  const [words, name] = line.split('#');
  const [fingerprint, ...generators] = words.split(' ');
  return { fingerprint, generators: generators.map((word) => readPermutation(word, degree)), name };
}

/** The line that `readLabelRecord` decodes to this record. */
export function writeLabelRecord({ fingerprint, generators, name }: LabelRecord): string {
  return [fingerprint, ...generators.map(writePermutation)].join(' ') + (name === undefined ? '' : `#${name}`);
}

function readPermutation(word: string, degree: number): Permutation {
  let rank = [...word].reduce((value, digit) => value * 64n + BigInt(DIGITS.indexOf(digit)), 0n);
  const left = identity(degree).slice();
  const images: number[] = [];
  for (let radix = BigInt(degree); radix > 0n; rank /= radix--) images.push(...left.splice(Number(rank % radix), 1));
  return images;
}

function writePermutation(g: Permutation): string {
  const smallerLater = g.map((image, i) => g.filter((later, j) => j > i && later < image).length);
  let word = '';
  let rank = smallerLater.reduceRight((value, digit, i) => value * BigInt(g.length - i) + BigInt(digit), 0n);
  for (; rank > 0n; rank /= 64n) word = DIGITS[Number(rank % 64n)] + word;
  return word;
}
