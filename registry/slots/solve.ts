import type { SolvingRoute } from '../../packages/solve/system.ts';
import { slot } from '../binding.ts';

/** The routes from a symmetric system to its solutions, which a job chooses by `method`. */
export const SOLVING_METHODS = slot<SolvingRoute>('solving method');
