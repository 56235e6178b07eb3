import type { Term } from '../../categories/polynomials/monomials.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { binomial } from '../../domains/numbers/integer-arithmetic.ts';
import { blocksOfRoots, monicOf } from '../../domains/triangular/cauchy-moduli.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { orbitOf } from './orbit.ts';
import type { ResolventProblem } from './problem.ts';

/** A problem cut down to its arity: the polynomials are monic, and the invariant holds each of its variables. */
export interface NormalProblem<C> extends ResolventProblem<C> {
  /** For each variable, the polynomial that it is a root of. The list never descends. */
  readonly blockOf: readonly number[];
  /** If an order was asked for, all the variables in that order. */
  readonly eliminationOrder?: readonly number[];
  /** The degree of the resolvent. */
  readonly degree: number;
}

/** Computes a resolvent over any ring that it is handed. */
export type Solver = <C>(problem: NormalProblem<C>, control?: Control) => Dense<C>;

/** The terms in the listed variables, in that order. */
export const inVariables = <C>(terms: readonly Term<C>[], variables: readonly number[]): Term<C>[] =>
  terms.map(({ coefficient, exponents }) => ({ coefficient, exponents: variables.map((v) => exponents[v] ?? 0) }));

/** The variables, split by the polynomial that they are roots of. */
export const byBlock = <C>({ polynomials, blockOf }: NormalProblem<C>, variables: readonly number[]): number[][] =>
  polynomials.map((_, block) => variables.filter((v) => blockOf[v] === block));

/** The number of ways to give distinct roots to the variables. */
export function countTuples<C>(problem: NormalProblem<C>, variables: readonly number[]): bigint {
  const left = problem.polynomials.map((f) => f.length - 1);
  return variables.reduce((count, v) => count * BigInt(left[problem.blockOf[v]]--), 1n);
}

/** Numbers the coefficients, so that those which are equal in the ring, and only those, are equal as numbers. */
export function numbered<C>(R: CommutativeRing<C>, terms: readonly Term<C>[]): Term<number>[] {
  const seen: C[] = [];
  return terms.map(({ coefficient, exponents }) => {
    const at = seen.findIndex((c) => R.equals(c, coefficient));
    return { coefficient: at < 0 ? seen.push(coefficient) - 1 : at, exponents };
  });
}

/** The size of the orbit of a polynomial when the variables of each group are permuted, and the others stay. */
export function orbitSize(terms: readonly Term<number>[], groups: readonly number[][], control?: Control): number {
  const moved = groups.flat();
  const fixed = [...(terms[0]?.exponents.keys() ?? [])].filter((v) => !moved.includes(v));
  const degrees = [...groups.map((group) => group.length), ...fixed.map(() => 1)];
  return orbitOf(inVariables(terms, [...moved, ...fixed]), degrees, (c) => c, control).size;
}

/** The size of the orbit when each group of variables, all of which occur, ranges over the roots of its polynomial. */
export function resolventDegree<C>(
  { ring, polynomials, invariant }: ResolventProblem<C>,
  groups: readonly number[][],
  control?: Control,
): number {
  const choices = groups.reduce((count, { length }, b) => count * binomial(polynomials[b].length - 1, length), 1n);
  checkLimit('resolventDegree', choices, 'a lower bound for the degree of the resolvent', control?.limits);
  const degree = Number(choices) * orbitSize(numbered(ring, invariant), groups, control);
  checkLimit('resolventDegree', degree, 'the degree of the resolvent', control?.limits);
  return degree;
}

/** Refuses an order of elimination that repeats a root, or names one that is not among `count`. */
export function checkEliminationOrder(order: readonly number[], count: number): void {
  order.forEach((v, i) => {
    const fault =
      !Number.isInteger(v) || v < 0 || v >= count
        ? `, but there are only ${count} roots`
        : order.indexOf(v) < i && ' twice';
    if (fault) throw new InvalidError(`the order of elimination names x${v + 1}${fault}`);
  });
}

/** Checks a problem and cuts it down. Its variables are all the roots in turn, unless `blocks` says otherwise. */
export function normalProblem<C>(
  problem: ResolventProblem<C>,
  control?: Control,
  blocks: readonly number[] = blocksOfRoots(problem.polynomials),
): NormalProblem<C> {
  const { ring } = problem;
  const polynomials = problem.polynomials.map((f) => monicOf(ring, f));
  const terms = problem.invariant.filter(({ coefficient }) => !ring.isZero(coefficient));
  const occurring = new Set<number>();
  for (const { exponents } of terms) exponents.forEach((e, v) => e > 0 && occurring.add(v));
  const used = [...occurring].sort((v, w) => v - w);
  if (used.at(-1)! >= blocks.length) {
    throw new InvalidError(`the invariant uses x${used.at(-1)! + 1}, but there are only ${blocks.length} roots`);
  }
  const blockOf = used.map((v) => blocks[v]);
  const order = problem.eliminationOrder;
  if (order) checkEliminationOrder(order, blocks.length);
  // A root that the invariant lacks needs no step.
  const eliminationOrder = order && [...new Set([...order, ...used])].map((v) => used.indexOf(v)).filter((v) => v >= 0);
  const cut = { ring, polynomials, invariant: inVariables(terms, used), blockOf, eliminationOrder, degree: 0 };
  return { ...cut, degree: resolventDegree(cut, byBlock(cut, [...used.keys()]), control) };
}

/** The same problem in another ring. */
export function mapProblem<C, D>(
  problem: NormalProblem<C>,
  ring: CommutativeRing<D>,
  map: (c: C) => D,
): NormalProblem<D> {
  return {
    ...problem,
    ring,
    polynomials: problem.polynomials.map((f) => f.map((c) => map(c))),
    invariant: problem.invariant.map(({ coefficient, exponents }) => ({ coefficient: map(coefficient), exponents })),
  };
}
