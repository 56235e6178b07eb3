import { FACTORS_HEADING } from './familiar-name.ts';
import { STORED_NAMES } from './tables/degree-1-to-15.ts';

/** The transitive groups to this degree have their names stored, since finding one takes longer than most jobs. */
export const MOST_STORED_DEGREE = 15;

const decoded: string[][] = [];

/** What `familiarName` gives for the group with a label such as "8T18", if that is stored. */
export function storedName(label: string): string | undefined {
  const [degree, k] = [parseInt(label), Number(label.slice(label.indexOf('T') + 1))];
  if (!(degree >= 1 && degree <= MOST_STORED_DEGREE)) return undefined;
  return (decoded[degree] ??= STORED_NAMES[degree - 1].replaceAll('=', FACTORS_HEADING).split(';'))[k - 1];
}
