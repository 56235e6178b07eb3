import type { Representation } from '../../categories/polynomials/representation.ts';
import type { UnivariatePolynomialCategory } from '../../categories/polynomials/univariate.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { slot } from '../binding.ts';

export type { Representation };

/** The polynomial representations, which a job chooses by `representation`. */
export const REPRESENTATIONS = slot<Representation>('representation');

/** Builds R[variable] in one representation. */
export type UnivariateRepresentation = <C>(
  R: CommutativeRing<C>,
  variable: string,
) => UnivariatePolynomialCategory<unknown, C>;

/** The representations of polynomials in one variable, which `factor` chooses by `representation`. */
export const UNIVARIATE_REPRESENTATIONS = slot<UnivariateRepresentation>('univariate representation');
