import type { Binding } from '../../registry/binding.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { answerSolve, solveOptions } from './operation.ts';

/** The job `solve`. */
export const bindings: readonly Binding[] = [
  bindOperation(
    'solve',
    {
      reads: ['equations', 'group', 'generators', 'method', 'tower', 'digits', 'representation', ...COEFFICIENT_FIELDS],
    },
    (registry, job) => answerSolve(registry, job.texts('equations'), solveOptions(job)),
  ),
];
