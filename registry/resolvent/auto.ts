import type { ResolventMethod } from '../../packages/resolvent/problem.ts';
import { TunedResolvent } from '../../packages/resolvent/tuned/method.ts';
import { RESOLVENT_WORK } from '../../packages/resolvent/tuned/run.ts';
import { bind, type Binding } from '../core/binding.ts';
import type { Registry } from '../core/registry.ts';
import { SHARED_WORK } from '../jobs/operations.ts';
import { RESOLVENT_METHODS, type ResolventChoices } from './slots.ts';

/** The default method: the tuned route wherever it applies, and else Cauchy moduli, which serve every ring. */
export function autoMethod(registry: Registry, choices: ResolventChoices): ResolventMethod {
  return TunedResolvent(() => registry.get(RESOLVENT_METHODS, 'cauchy')(choices));
}

/** Lets the threads of a pool find the parts of one large resolvent. */
export const sharedWorkBindings: readonly Binding[] = RESOLVENT_WORK.map((work) =>
  bind(SHARED_WORK, work.name, () => work),
);
