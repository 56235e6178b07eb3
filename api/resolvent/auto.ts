import type { ResolventMethod } from '../../packages/resolvent/problem.ts';
import { TunedResolvent } from '../../packages/resolvent/tuned/method.ts';
import { RESOLVENT_WORK } from '../../packages/resolvent/tuned/run.ts';
import { bind, type Binding } from '../../registry/binding.ts';
import type { Registry } from '../../registry/registry.ts';
import { RESOLVENT_METHODS, type ResolventChoices } from '../../registry/slots/resolvent.ts';
import { SHARED_WORK } from '../jobs/operations.ts';

/** The default method: the tuned route wherever it applies, and else Cauchy moduli, which serve every ring. */
export function autoMethod(registry: Registry, choices: ResolventChoices): ResolventMethod {
  return TunedResolvent(() => registry.get(RESOLVENT_METHODS, 'cauchy')(choices));
}

/** Lets the threads of a pool find the parts of one large resolvent. */
export const sharedWorkBindings: readonly Binding[] = RESOLVENT_WORK.map((work) =>
  bind(SHARED_WORK, work.name, () => work),
);
