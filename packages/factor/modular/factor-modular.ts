import type { Control } from '../../../categories/foundation/control.ts';
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { knownFactors } from '../../../domains/factored/knowledge.ts';
import { modularFactorizer, type ModularStage } from '../../../domains/factored/stage.ts';
import { initialState, runInPlace } from '../../../domains/factored/stepping.ts';
import { content } from '../content.ts';
import { distinctDegree } from './distinct-degree.ts';
import { equalDegree } from './equal-degree.ts';
import { squareFreeParts } from './square-free.ts';

/** The built-in stages over a finite field, in their order. */
export const modularStages: readonly ModularStage[] = [content, squareFreeParts, distinctDegree, equalDegree];

/** The monic irreducible factors over a finite field, by degree. `unit` is the leading coefficient, as a constant. */
export function factorOverFiniteField<T>(
  K: FiniteFieldCategory<T>,
  f: Dense<T>,
  control?: Control,
  stages: readonly ModularStage[] = modularStages,
): Factorization<Dense<T>> {
  const state = runInPlace(modularFactorizer(K, stages), initialState(K, f, control), control);
  return {
    unit: [state.unit],
    factors: knownFactors(K, state).map(({ factor, multiplicity }) => ({ factor, multiplicity })),
  };
}
