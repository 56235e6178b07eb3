import type { Binding } from '../../registry/binding.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { factorOptions } from './fields.ts';
import { answerFactor, STAGE_OPTIONS } from './operation.ts';

/** The job `factor`. */
export const bindings: readonly Binding[] = [
  bindOperation('factor', { reads: ['polynomial', ...STAGE_OPTIONS, ...COEFFICIENT_FIELDS] }, (registry, job) =>
    answerFactor(registry, job.text('polynomial'), factorOptions(job)),
  ),
];
