import { autoRoute } from '../../packages/solve/routes/auto.ts';
import { directRoute } from '../../packages/solve/routes/direct.ts';
import { gradedRoute } from '../../packages/solve/routes/graded.ts';
import { hironakaRoute } from '../../packages/solve/routes/hironaka.ts';
import { primitiveRoute, towerRoute } from '../../packages/solve/routes/primitive.ts';
import { bind, type Binding, bindValue } from '../binding.ts';
import { SOLVING_METHODS } from '../slots/solve.ts';

/** The routes from a symmetric system to its solutions. */
export const bindings: readonly Binding[] = [
  bindValue(SOLVING_METHODS, 'auto', autoRoute),
  bindValue(SOLVING_METHODS, 'hironaka', hironakaRoute),
  bind(SOLVING_METHODS, 'primitive', [], () => primitiveRoute()),
  bindValue(SOLVING_METHODS, 'tower', towerRoute),
  bindValue(SOLVING_METHODS, 'graded', gradedRoute),
  bindValue(SOLVING_METHODS, 'direct', directRoute),
];
