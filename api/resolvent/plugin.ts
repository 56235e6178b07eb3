import type { Binding } from '../../registry/binding.ts';
import { coefficientOptions } from '../jobs/job.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { answerModuli } from './moduli.ts';
import { answerResolvent, RESOLVENT_FIELDS, resolventOptions } from './operation.ts';

/** The jobs `resolvent`, `charpoly` and `moduli`. */
export const bindings: readonly Binding[] = [
  ...(['resolvent', 'charpoly'] as const).map((kind) =>
    bindOperation(kind, RESOLVENT_FIELDS, (registry, job) =>
      answerResolvent(registry, kind, job.texts('polynomials'), job.optionalText('invariant'), resolventOptions(job)),
    ),
  ),
  bindOperation(
    'moduli',
    { reads: ['polynomial', 'polynomials', 'representation', 'reduce', ...COEFFICIENT_FIELDS] },
    (registry, job) =>
      answerModuli(registry, job.optionalTexts('polynomial') ?? job.texts('polynomials'), {
        ...coefficientOptions(job),
        representation: job.optionalText('representation'),
        reduce: job.optionalText('reduce'),
      }),
  ),
];
