import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { factoringCalls } from '../../../domains/factored/plain-calls.ts';
import { modularFactorizer, type ModularStage } from '../../../domains/factored/stage.ts';
import type { Control } from '../../../foundation/control.ts';
import { content } from '../content.ts';
import { berlekamp } from './berlekamp.ts';
import { distinctDegree } from './distinct-degree.ts';
import { equalDegree } from './equal-degree.ts';
import { squareFreeParts } from './square-free.ts';

/** The built-in stages over a finite field, in their order. */
export const modularStages: readonly ModularStage[] = [
  content,
  squareFreeParts,
  berlekamp,
  distinctDegree,
  equalDegree,
];

/** The monic irreducible factors over a finite field, by degree. `unit` is the leading coefficient, as a constant. */
export function factorOverFiniteField<T>(
  K: FiniteFieldCategory<T>,
  f: Dense<T>,
  control?: Control,
): Factorization<Dense<T>> {
  return factoringCalls(modularFactorizer(K, modularStages)).factor(f, control);
}
