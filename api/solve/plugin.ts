import { autoRoute, directRoute, hironakaRoute, primitiveRoute, towerRoute } from '../../packages/solve/index.ts';
import { bind, type Binding } from '../../registry/binding.ts';
import { SOLVING_METHODS } from '../../registry/slots/solve.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { answerSolve, solveOptions } from './operation.ts';

export const bindings: readonly Binding[] = [
  bindOperation(
    'solve',
    { reads: ['equations', 'group', 'generators', 'method', 'tower', 'digits', ...COEFFICIENT_FIELDS] },
    (registry, job) => answerSolve(registry, job.texts('equations'), solveOptions(job)),
  ),
  bind(SOLVING_METHODS, 'auto', () => autoRoute),
  bind(SOLVING_METHODS, 'hironaka', () => hironakaRoute),
  bind(SOLVING_METHODS, 'primitive', () => primitiveRoute()),
  bind(SOLVING_METHODS, 'tower', () => towerRoute),
  bind(SOLVING_METHODS, 'direct', () => directRoute),
];
