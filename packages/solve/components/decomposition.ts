// Gianni, Trager and Zacharias. Over the functions of a greatest set of free variables, an ideal has finitely many
// zeros: the components on which those variables are free. All others lie where a leading coefficient vanishes.
import { evaluateTerms } from '../../../categories/polynomials/terms.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { DistributedRing } from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { subsetsOfSize } from '../../../foundation/combinatorics/subsets.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { type BlockBasis, blockBasis, byNames, inBoundVariables } from '../../groebner/block-orders.ts';
import type { Metered } from '../../groebner/f4.ts';
import { groebnerBasis } from '../../groebner/groebner-basis.ts';
import type { GroebnerOptions } from '../../groebner/options.ts';
import { saturation } from '../../groebner/saturation.ts';
import { idealDimension } from '../../groebner/staircase.ts';
import type { Polynomial, PolynomialSystem } from '../system.ts';
import { constantsOf, distinctFactors, functionField, type FunctionField } from './function-field.ts';
import { type GenericPoint, maximalIdeals } from './maximal-ideals.ts';

/** Equations whose last variables are parameters, and the variables that may be taken as free, the best first. */
export interface Model<C> extends PolynomialSystem<C> {
  readonly parameters: readonly string[];
  /** Whether the dimension is known to be positive. */
  readonly hasFamilies?: boolean;
  /** The other variables are integral over these and the parameters. */
  readonly eligible: readonly string[];
  /** All the variables, in the order in which they are tried as generators of fields. */
  readonly generators: readonly string[];
}

/** The components that have the same free variables. */
export interface Stratum<C> {
  readonly over: FunctionField<C>;
  readonly points: readonly GenericPoint[];
}

/** The irreducible components, none inside another, on which the parameters are free. */
export interface Decomposition<C> {
  readonly layers: readonly Stratum<C>[];
  /** Polynomials in the parameters. At every other zero, one of them vanishes. */
  readonly excluded: readonly Polynomial<C>[];
}

/** Whether a polynomial holds no variable but the parameters. */
export const isCondition = <C>(R: DistributedRing<C>, q: Polynomial<C>, parameters: readonly string[]): boolean =>
  R.variablesOf(q).every((v) => parameters.includes(R.variables.names[v]));

/** The value of a polynomial at a generic point. */
export function valueAt<C>(
  F: FunctionField<C>,
  point: GenericPoint,
  R: DistributedRing<C>,
  p: Polynomial<C>,
): Dense<unknown> {
  const { field: L, coordinates } = point;
  const x = R.variables.names.map((name) => coordinates.get(name)!);
  return evaluateTerms(L, p, (c) => L.embed(F.from(R, R.embed(c))), x);
}

/** The dimension over the functions of the free letters, if the variables in `also` are made free too: -1 if they cannot be. */
function dimensionOf<C>({ ring, basis, free }: BlockBasis<C>, also: readonly string[] = []): number {
  const isBound = ring.variables.names.map((name) => !free.includes(name) && !also.includes(name));
  const leads = basis.map(([lead]) => [{ ...lead, exponents: lead.exponents.map((e, v) => (isBound[v] ? e : 0)) }]);
  return Math.max(-1, idealDimension(ring, leads) - free.length);
}

/** The dimension of the zeros for general values of the parameters, from a reduced basis. */
export function generalDimension<C>(
  { ring, equations }: PolynomialSystem<C>,
  parameters: readonly string[],
  control?: GroebnerOptions,
): number {
  return dimensionOf(blockBasis(ring, equations, parameters, control));
}

/** Sets of variables that may be free. A variable that an equation gives as a polynomial is better left bound. */
function* freeCandidates<C>(generic: BlockBasis<C>, eligible: readonly string[]): Generator<readonly string[]> {
  const { ring, basis } = generic;
  const dimension = dimensionOf(generic);
  let unsolved = eligible;
  for (const p of basis) {
    const isSolved = (name: string): boolean => {
      const coefficients = ring.coefficientsIn(p, ring.variables.named(name));
      return coefficients.length === 2 && ring.totalDegree(coefficients[1]) === 0;
    };
    const solved = unsolved.findLast(isSolved);
    unsolved = unsolved.filter((name) => name !== solved);
  }
  if (unsolved.length === dimension) yield unsolved;
  const byLeads = eligible.reduce<string[]>(
    (chosen, name) => (dimensionOf(generic, [...chosen, name]) === dimension ? [...chosen, name] : chosen),
    [],
  );
  if (byLeads.length === dimension) yield byLeads;
  for (const subset of subsetsOfSize(eligible.length, dimension)) yield subset.map((i) => eligible[i]);
}

function withFreeVariables<C>(model: Model<C>, generic: BlockBasis<C>, control?: GroebnerOptions): BlockBasis<C> {
  for (const free of freeCandidates(generic, model.eligible)) {
    const blocks =
      free.length === 0 ? generic : blockBasis(model.ring, model.equations, [...free, ...model.parameters], control);
    if (!blocks.relation) return blocks;
  }
  throw new RangeError('the variables are not integral over the eligible ones');
}

/** The control, with a count of the work that is subject to the limit `familyWork`. */
function metered(control?: GroebnerOptions): GroebnerOptions & Metered {
  let spent = 0;
  const spend = (terms: number): void =>
    checkLimit('familyWork', (spent += terms), 'the number of terms handled for them', control?.limits);
  return { ...control, spend };
}

/** The components of the zeros. The work is metered once they are known to be infinitely many. */
export function decompose<C>(model: Model<C>, given?: GroebnerOptions): Decomposition<C> {
  const { ring: R, parameters } = model;
  let control = model.hasFamilies ? metered(given) : given;
  const layers: Stratum<C>[] = [];
  const excluded: Polynomial<C>[] = [];
  /** For each layer, the ideal of its components. */
  const closures: (readonly Polynomial<C>[])[] = [];
  for (let ideal = groebnerBasis(R, model.equations, control); ;) {
    const generic = blockBasis(R, ideal, parameters, control);
    if (generic.relation) return { layers, excluded: [...excluded, byNames(generic.ring, R)(generic.relation)] };
    if (control === given && dimensionOf(generic) > 0) control = metered(given);
    const blocks = withFreeVariables({ ...model, equations: ideal }, generic, control);
    const over = functionField(constantsOf(R), blocks.free, control);
    const isNew = (point: GenericPoint): boolean =>
      closures.every((closure) => closure.some((p) => !point.field.isZero(valueAt(over, point, R, p))));
    layers.push({ over, points: maximalIdeals(over, blocks, model.generators, control).filter(isNew) });

    // A factor of a leading coefficient holds no component unless it is a zero divisor.
    const leads = blocks.basis.map((p) => inBoundVariables(blocks, p)[0].coefficient).map(byNames(blocks.ring, R));
    const divisors: Polynomial<C>[] = [];
    let closure = ideal;
    for (const q of distinctFactors(R, leads, control)) {
      const saturated = saturation(R, closure, q, control);
      if (saturated.length === closure.length && saturated.every((p, i) => R.equals(p, closure[i]))) continue;
      (isCondition(R, q, parameters) ? excluded : divisors).push(q);
      closure = saturated;
    }
    if (divisors.length === 0) return { layers, excluded };
    closures.push(closure);
    ideal = groebnerBasis(R, [...ideal, R.product(divisors)], control);
  }
}
