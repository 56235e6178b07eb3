import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { slot } from '../binding.ts';

/** Builds R[variables] in one representation. The first variable is the greatest. */
export type Representation = <C>(R: CommutativeRing<C>, variables: readonly string[]) => PolynomialCategory<unknown, C>;

/** The polynomial representations, which a job chooses by `representation`. */
export const REPRESENTATIONS = slot<Representation>('representation');
