import type { Term } from '../../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import type { Representation } from '../../../categories/polynomials/representation.ts';
import { evaluateTerms } from '../../../categories/polynomials/terms.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import { SparseMultivariatePolynomial } from '../../../domains/polynomials/sparse-multivariate-polynomial.ts';
import { rootNames } from '../../../domains/triangular/cauchy-moduli.ts';
import { TriangularQuotient } from '../../../domains/triangular/triangular-quotient.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { millerRoot } from '../../perfect-powers/miller.ts';
import type { RootAlgorithm } from '../../perfect-powers/root-algorithm.ts';
import { divisionFreeResultant, type ResultantAlgorithm } from '../../resultant/resultant.ts';
import type { NormalProblem } from '../normal-problem.ts';
import { byResultants } from './by-resultants.ts';
import { byTraces } from './by-traces.ts';
import type { Monic, MonicArithmetic } from './monic-arithmetic.ts';

/** The parts and switches of the methods that eliminate roots by resultants. */
export interface EliminationOptions {
  /** Builds the ring of polynomials in the roots. It is `SparseMultivariatePolynomial` by default. */
  readonly representation?: Representation;
  /** With this or `root`, resultants and roots are taken one by one. With neither, both come from traces. */
  readonly resultant?: ResultantAlgorithm;
  readonly root?: RootAlgorithm;
  /** Compute modulo the moduli. On by default, unless the root takes gcds. */
  readonly reduction?: boolean;
  /** Compute only the coefficients that are read later. On by default, unless the root takes gcds. */
  readonly truncation?: boolean;
}

/** An arithmetic of monic polynomials, with the ways into it and out of it. */
export interface RootElimination<P, C> extends MonicArithmetic<P> {
  /** Reports progress. The arithmetic reports it again at each long operation, where the caller may stop it. */
  stage(name: string, done: number, total?: number): void;
  /** A polynomial in the roots as a coefficient of the arithmetic. */
  element(p: P): P;
  /** A polynomial that is known in full and free of the roots. */
  retract(v: Monic<P>): Dense<C>;
}

/** Past this exponent, repeated squaring beats long division. */
const LONG_DIVISION_DEGREE = 64;

const isTruncated = ({ truncation, root }: EliminationOptions): boolean => truncation ?? !root?.takesGcds;

/** Whether the options divide by more than small integers, and so need a ring like Z or Z[a]. */
export const dividesFreely = (options: EliminationOptions): boolean =>
  !isTruncated(options) || options.resultant?.divides === true;

/** The polynomials in the variables of a problem. */
export const ringOfRoots = <C>(
  { ring, blockOf }: NormalProblem<C>,
  { representation = SparseMultivariatePolynomial }: EliminationOptions,
): PolynomialCategory<unknown, C> => representation(ring, rootNames(blockOf.length));

/** The polynomial with these terms, in the first variables of `P`. */
export const inFirstVariables = <P, C>(P: PolynomialCategory<P, C>, terms: readonly Term<C>[]): P =>
  P.fromTerms(terms.map((term) => ({ ...term, exponents: P.exponents.zero.map((_, v) => term.exponents[v] ?? 0) })));

/** For each variable, its polynomial: the moduli of roots that may coincide. */
export const independentModuli = <P, C>(P: PolynomialCategory<P, C>, { polynomials, blockOf }: NormalProblem<C>): P[] =>
  blockOf.map((block, v) => P.fromCoefficientsIn(polynomials[block].map(P.embed), v));

/** The arithmetic that the options ask for. `moduli[v]` is monic in its main variable `v`. */
export function elimination<P, C>(
  P: PolynomialCategory<P, C>,
  moduli: readonly P[],
  options: EliminationOptions,
  control?: Control,
): RootElimination<P, C> {
  const { resultant = divisionFreeResultant, root = millerRoot, reduction = !root.takesGcds } = options;
  const truncation = isTruncated(options);
  if (root.takesGcds && (reduction || truncation)) {
    throw new UnsupportedError('a root by gcds works with neither reduction nor truncation; "miller" works with both');
  }
  const quotient = TriangularQuotient(P, moduli, `the algebra of the roots over ${P.base.name}`);
  const ring = reduction ? quotient : P;
  let report = (): void => checkpoint(control, 'elimination');
  const A: CommutativeRing<P> = { ...ring, mul: (a, b) => A.dot([a], [b]), dot: (a, b) => (report(), ring.dot(a, b)) };
  const arithmetic =
    (options.resultant ?? options.root)
      ? byResultants(P, A, moduli, truncation, { resultant, root })
      : byTraces(P, A, moduli, truncation);
  return {
    ...arithmetic,
    stage(name, done, total) {
      report = () => checkpoint(control, name, done, total);
      report();
    },
    element(p) {
      if (!reduction) return p;
      if (P.totalDegree(p) <= LONG_DIVISION_DEGREE) return quotient.reduce(p);
      const roots = moduli.map((_, v) => quotient.reduce(P.variable(v)));
      return evaluateTerms(quotient, P.terms(p), P.embed, roots);
    },
    retract: (v) => arithmetic.coefficients(v).map((c) => P.retract(c)!),
  };
}
