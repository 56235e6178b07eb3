import { readFileSync } from 'node:fs';

/** A polynomial with its known group. */
export interface Case {
  readonly id: string;
  readonly polynomial: string;
  readonly expect: { readonly label?: string; readonly order: string };
}

export function casesOf(name: string): Case[] {
  const text = readFileSync(new URL(`../../cases/galois-${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export const polynomialWith = (label: string): string =>
  casesOf(parseInt(label) < 12 ? '2-11' : '12-15').find(({ id }) => id === label)!.polynomial;
