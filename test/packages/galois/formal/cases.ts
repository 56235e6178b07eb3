import { readFileSync } from 'node:fs';
import { galoisGroup } from '../../../../index.ts';
import type { FormalStep } from '../../../../packages/galois/formal/index.ts';

export interface Case {
  readonly id: string;
  readonly polynomial: string;
  readonly field?: string;
  readonly expect: { readonly label?: string | null; readonly order?: string };
}

export const casesOf = (name: string): Case[] =>
  readFileSync(new URL(`../../../cases/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** One polynomial over Q for each transitive group of these degrees. */
export const ofDegrees = (least: number, most: number): Case[] =>
  casesOf('galois-2-11').filter(({ id }) => parseInt(id) >= least && parseInt(id) <= most);

/** The answer in JSON, with the greatest degree that a step factored. */
export function solved({ polynomial, field }: Case, method: string): Record<string, unknown> & { greatest: number } {
  const answer = galoisGroup(polynomial, { method, field });
  return { ...answer.toJSON(), greatest: Math.max(...(answer.steps as FormalStep[]).map(({ degree }) => degree)) };
}
