import type { Binding } from '../../registry/binding.ts';
import { bindOperation } from '../jobs/operations.ts';
import { INVARIANTS_FIELDS, invariantsOperation } from './invariants.ts';
import { answerSymmetric, symmetricOptions } from './symmetric.ts';

/** The jobs `symmetric` and `invariants`. */
export const bindings: readonly Binding[] = [
  bindOperation(
    'symmetric',
    {
      reads: ['polynomial', 'basis', 'representation', 'variables', 'modulus', 'field', 'ring'],
      refuses: ['group', 'generators'],
    },
    (registry, job) => answerSymmetric(registry, job.text('polynomial'), symmetricOptions(job)),
  ),
  bindOperation('invariants', INVARIANTS_FIELDS, invariantsOperation),
];
