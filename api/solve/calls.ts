import { callOnAll } from '../builtin.ts';
import { type PolynomialInputs, several } from '../values/written.ts';
import type { SolveAnswer } from './answer.ts';
import { answerSolve, type SolveOptions } from './operation.ts';

export type { SolveAnswer } from './answer.ts';
export type { ComponentDescription } from './components.ts';
export type { FamilyDescription, RewrittenDescription } from './description.ts';
export type { SolveOptions } from './operation.ts';

/** The solutions of equations over the closure of their field, by their orbits under a group: exactly, then in decimal. */
export function solve(equations: PolynomialInputs, options: SolveOptions = {}): SolveAnswer {
  return callOnAll('solve', several(equations), options, answerSolve);
}
