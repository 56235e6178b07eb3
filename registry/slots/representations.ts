import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { UnivariatePolynomialCategory } from '../../categories/polynomials/univariate.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { slot } from '../binding.ts';

/** Builds R[variables] in one representation. The first variable is the greatest. */
export type Representation = <C>(R: CommutativeRing<C>, variables: readonly string[]) => PolynomialCategory<unknown, C>;

/** The polynomial representations, which a job chooses by `representation`. */
export const REPRESENTATIONS = slot<Representation>('representation');

/** Builds R[variable] in one representation. */
export type UnivariateRepresentation = <C>(
  R: CommutativeRing<C>,
  variable: string,
) => UnivariatePolynomialCategory<unknown, C>;

/** The representations of polynomials in one variable, which `factor` chooses by `representation`. */
export const UNIVARIATE_REPRESENTATIONS = slot<UnivariateRepresentation>('univariate representation');
