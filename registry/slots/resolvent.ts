import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { RootAlgorithm } from '../../packages/perfect-powers/root-algorithm.ts';
import type { CauchyModuliResolvent } from '../../packages/resolvent/cauchy-moduli-resolvent.ts';
import type { ResolventMethod } from '../../packages/resolvent/problem.ts';
import type { ResultantAlgorithm } from '../../packages/resultant/resultant.ts';
import { slot } from '../binding.ts';

/** The parts and switches that a job chose for its method. A method ignores those that it does not use. */
export interface ResolventChoices {
  /** How polynomials in the roots are stored: `recursive` by default, `distributed`, or a plugin's. */
  readonly representation?: string;
  /** The algorithm for resultants. Naming it, or `root`, replaces the default elimination by traces. */
  readonly resultant?: string;
  /** The algorithm for r-th roots. */
  readonly root?: string;
  /** Compute modulo the relations between the roots. */
  readonly reduction?: boolean;
  /** Compute only the coefficients that the next r-th root reads. */
  readonly truncation?: boolean;
  /** Remove extraneous powers after each resultant, not at the end. */
  readonly earlyRoots?: boolean;
  /** Eliminate the variables in an order that meets the extraneous powers early, not in the order of their indices. */
  readonly renumbering?: boolean;
  /** Use the shortcuts for invariants of a special shape. */
  readonly shortcuts?: boolean;
}

/** The resolvent methods, which a job chooses by `method`. */
export const RESOLVENT_METHODS = slot<(choices: ResolventChoices) => ResolventMethod>('resolvent method');

/** The algorithms for resultants and discriminants, which a job chooses by `resultant`. */
export const RESULTANT_ALGORITHMS = slot<ResultantAlgorithm>('resultant algorithm');

/** The algorithms for r-th roots of polynomials, which a job chooses by `root`. */
export const ROOT_ALGORITHMS = slot<RootAlgorithm>('root algorithm');

/** Builds a resolvent package over a ring. `variables` are the roots, greatest first, and last the answer's variable. */
export type ResolventPackage = <C>(
  ring: CommutativeRing<C>,
  variables: readonly string[],
  choices?: ResolventChoices,
) => CauchyModuliResolvent<unknown, C> & { readonly polynomials: PolynomialCategory<unknown, C> };

/** The packages that compute resolvents inside one polynomial ring: `CauchyModuliResolvent` is built in. */
export const RESOLVENT_PACKAGES = slot<ResolventPackage>('resolvent package');
