import { bind, type Binding } from '../core/binding.ts';
import { OPERATIONS } from '../jobs/operations.ts';
import { autoMethod } from './auto.ts';
import { answerResolvent, resolventOptions } from './operation.ts';
import { RESOLVENT_METHODS } from './slots.ts';

export const bindings: readonly Binding[] = [
  ...(['resolvent', 'charpoly'] as const).map((kind) =>
    bind(
      OPERATIONS,
      kind,
      (registry) => (job) =>
        answerResolvent(registry, kind, job.texts('polynomials'), job.text('invariant'), resolventOptions(job)),
    ),
  ),
  bind(RESOLVENT_METHODS, 'auto', (registry) => (choices) => autoMethod(registry, choices)),
];
