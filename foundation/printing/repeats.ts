import { groupedBy } from '../grouping.ts';

/** Each distinct text once, with its number of repeats as an exponent. */
export function withExponents(texts: readonly string[]): string[] {
  return [...groupedBy(texts, (text) => text)].map(([text, { length }]) => (length > 1 ? `${text}^${length}` : text));
}
