// A table is one line for each group, in the order of its number k, with fields divided by "#":
//   name # order # s if solvable, p if primitive # generators # cycle types # one field for each maximal subgroup
// Points are the letters a, b, c, … and a permutation is the word of its images. The cycle types are a CycleTypeSet in
// hexadecimal. A subgroup is its number, a permutation that carries its standard form into this group, and the linear
// factors of the seed of its invariant, each a word in which a capital letter has a minus sign.
import type { Permutation } from '../../domains/groups/permutation.ts';
import type { CycleTypeSet } from './cycle-types.ts';
import { linearForm, type LinearForm } from './linear-forms.ts';

/** The version of this format, which each table states. */
export const TABLE_VERSION = 1;

/** The transitive groups of one degree. */
export interface Table {
  readonly version: typeof TABLE_VERSION;
  readonly lines: readonly string[];
}

/** A line of a table, with its subgroups still in writing. */
export interface GroupRecord {
  readonly name: string;
  readonly order: bigint;
  readonly solvable: boolean;
  readonly primitive: boolean;
  readonly generators: readonly Permutation[];
  readonly cycleTypes: CycleTypeSet;
  readonly subgroups: readonly string[];
}

/** A conjugacy class of maximal transitive subgroups. */
export interface SubgroupRecord {
  readonly number: number;
  readonly embedding: Permutation;
  readonly seed: readonly LinearForm[];
}

/** The character codes of a and A. */
const [LOWER, UPPER] = [97, 65];

/** Decodes a line of a table, and leaves its subgroups for later. */
export function readGroup(line: string): GroupRecord {
  const [name, order, flags, generators, cycleTypes, ...subgroups] = line.split('#');
  return {
    name,
    order: BigInt(order),
    solvable: flags.includes('s'),
    primitive: flags.includes('p'),
    generators: generators.split(' ').map(readPoints),
    cycleTypes: BigInt(`0x${cycleTypes}`),
    subgroups,
  };
}

/** The line that `readGroup` decodes to this record. */
export function writeGroup(record: GroupRecord): string {
  const flags = (record.solvable ? 's' : '') + (record.primitive ? 'p' : '');
  const generators = record.generators.map(writePoints).join(' ');
  return [record.name, record.order, flags, generators, record.cycleTypes.toString(16), ...record.subgroups].join('#');
}

/** The number of a subgroup, without the cost of reading the rest. */
export function readSubgroupNumber(field: string): number {
  return parseInt(field);
}

/** Decodes the field of one class of subgroups. */
export function readSubgroup(field: string): SubgroupRecord {
  const [number, embedding, ...factors] = field.split(' ');
  const seed = factors.map((word) => {
    const form = linearForm(embedding.length, []).slice();
    for (let i = 0; i < word.length; i++) {
      const code = word.charCodeAt(i);
      if (code >= LOWER) form[code - LOWER] = 1;
      else form[code - UPPER] = -1;
    }
    return form;
  });
  return { number: Number(number), embedding: readPoints(embedding), seed };
}

/** The field that `readSubgroup` decodes to this record. */
export function writeSubgroup({ number, embedding, seed }: SubgroupRecord): string {
  const word = (form: LinearForm): string =>
    String.fromCharCode(...form.flatMap((c, i) => (c === 0 ? [] : [i + (c > 0 ? LOWER : UPPER)])));
  return [number, writePoints(embedding), ...seed.map(word)].join(' ');
}

function readPoints(word: string): Permutation {
  const points: number[] = [];
  for (let i = 0; i < word.length; i++) points.push(word.charCodeAt(i) - LOWER);
  return points;
}

function writePoints(points: Permutation): string {
  return String.fromCharCode(...points.map((point) => point + LOWER));
}
