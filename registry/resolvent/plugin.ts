import { bind, type Binding } from '../core/binding.ts';
import { OPERATIONS } from '../jobs/operations.ts';
import { answerResolvent, resolventOptions } from './operation.ts';

export const bindings: readonly Binding[] = [
  ...(['resolvent', 'charpoly'] as const).map((kind) =>
    bind(
      OPERATIONS,
      kind,
      (registry) => (job) =>
        answerResolvent(registry, kind, job.texts('polynomials'), job.text('invariant'), resolventOptions(job)),
    ),
  ),
];
