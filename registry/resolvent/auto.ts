import { TunedResolvent, type TunedMethod } from '../../packages/resolvent/tuned/method.ts';
import type { Registry } from '../core/registry.ts';
import { RESOLVENT_METHODS, type ResolventChoices } from './slots.ts';

/** The default method: the tuned route wherever it applies, and else Cauchy moduli, which serve every ring. */
export function autoMethod(registry: Registry, choices: ResolventChoices): TunedMethod {
  return TunedResolvent(() => registry.get(RESOLVENT_METHODS, 'cauchy')(choices));
}
