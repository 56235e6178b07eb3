import { call } from '../builtin.ts';
import type { SolveAnswer } from './answer.ts';
import { answerSolve, type SolveOptions } from './operation.ts';

export type { SolveAnswer } from './answer.ts';
export type { ComponentDescription } from './components.ts';
export type { FamilyDescription, RewrittenDescription } from './description.ts';
export type { SolveOptions } from './operation.ts';

/** The solutions of equations over the closure of their field, by their orbits under a group: exactly, then in decimal. */
export function solve(equations: string | readonly string[], options: SolveOptions = {}): SolveAnswer {
  return call('solve', options, (registry, given) => answerSolve(registry, [equations].flat(), given));
}
