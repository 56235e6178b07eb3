import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { blocksOfRoots, cauchyModuliOfBlocks, monicOf } from '../../domains/triangular/cauchy-moduli.ts';
import { TriangularQuotient } from '../../domains/triangular/triangular-quotient.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { dividesFreely } from './elimination/elimination.ts';
import { cauchyMethod, type CauchyOptions, eliminateByCauchyModuli } from './methods/cauchy.ts';
import { inVariables, normalProblem, numbered } from './normal-problem.ts';
import { stabilizerChainIndices } from './orbit.ts';
import { checkGroupOrder, type ResolventProblem } from './problem.ts';
import { dividesEnough } from './rings/dividing-ring.ts';

/** The package of section 8B of Rennert and Valibouze, on polynomials `P` with coefficients `C`. */
export interface CauchyModuliResolvent<P, C> {
  /** The Cauchy moduli of each polynomial in turn, by rising degree. */
  moduli(...polynomials: Dense<C>[]): P[];
  /** The normal form modulo the symmetric relations between the roots of `f`. */
  reduce(f: Dense<C>, p: P): P;
  /** The extraneous power at each step, when the roots are eliminated in the order of the variables. */
  extraneousPowers(f: Dense<C>, invariant: P): number[];
  resolvent(f: Dense<C>, invariant: P, control?: Control): P;
  /** The roots are numbered through the polynomials. */
  multiResolvent(polynomials: readonly Dense<C>[], invariant: P, control?: Control): P;
  characteristicPolynomial(f: Dense<C>, invariant: P, control?: Control): P;
}

/**
 * Resolvents in the variable `y` of `P`, whose other variables are the roots, greatest first. It computes in `P` itself,
 * and eliminates in that order unless `renumbering` is set. Only when the characteristic is too small does it go through
 * the integers, in `options.representation`.
 */
export function CauchyModuliResolvent<P, C>(
  P: PolynomialCategory<P, C>,
  y: string = 'y',
  options: CauchyOptions = {},
): CauchyModuliResolvent<P, C> {
  const output = P.variables.named(y);
  const roots = [...P.variables.names.keys()].filter((v) => v !== output);
  const settings = { renumbering: false, ...options };

  function problemOf(polynomials: readonly Dense<C>[], invariant: P): ResolventProblem<C> {
    const n = blocksOfRoots(polynomials).length;
    const stray = P.variablesOf(invariant).find((v) => !roots.slice(0, n).includes(v));
    if (stray !== undefined) throw new InvalidError(`${P.variables.names[stray]} is not one of the ${n} roots`);
    return { ring: P.base, polynomials, invariant: inVariables(P.terms(invariant), roots.slice(0, n)) };
  }

  function moduli(...polynomials: Dense<C>[]): P[] {
    const blockOf = blocksOfRoots(polynomials);
    if (blockOf.length > roots.length) throw new InvalidError(`${P.name} has no room for ${blockOf.length} roots`);
    const monic = polynomials.map((f) => monicOf(P.base, f));
    return cauchyModuliOfBlocks(P, monic, blockOf).map((modulus) => P.permute(modulus, roots));
  }

  function multiResolvent(polynomials: readonly Dense<C>[], invariant: P, control?: Control): P {
    const problem = problemOf(polynomials, invariant);
    const normal = normalProblem(problem, control);
    const coefficients = dividesEnough(normal, dividesFreely(settings))
      ? eliminateByCauchyModuli(P, normal, settings, control)
      : cauchyMethod(settings).resolvent(problem, control);
    return P.fromCoefficientsIn(coefficients.map(P.embed), output);
  }

  return {
    moduli,
    multiResolvent,
    reduce: (f, p) => TriangularQuotient(P, moduli(f)).reduce(p),
    extraneousPowers: (f, invariant) =>
      stabilizerChainIndices(numbered(P.base, problemOf([f], invariant).invariant), [f.length - 1], (c) => c),
    resolvent: (f, invariant, control) => multiResolvent([f], invariant, control),
    characteristicPolynomial(f, invariant, control) {
      const order = checkGroupOrder(problemOf([f], invariant), control);
      const resolvent = multiResolvent([f], invariant, control);
      return P.pow(resolvent, order / P.degree(resolvent, output));
    },
  };
}
