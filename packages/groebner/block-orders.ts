import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import {
  type Distributed,
  DistributedMultivariatePolynomial,
  type DistributedRing,
} from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { groebnerBasis } from './groebner-basis.ts';
import type { GroebnerOptions } from './options.ts';

/** The map between two rings that keeps the names of the variables. Those that the target lacks become 1. */
export function byNames<P, Q, C>(from: PolynomialCategory<P, C>, to: PolynomialCategory<Q, C>): (p: P) => Q {
  const places = to.variables.names.map((name) => from.variables.names.indexOf(name));
  return (p) =>
    to.fromTerms(from.terms(p).map((term) => ({ ...term, exponents: places.map((v) => term.exponents[v] ?? 0) })));
}

/** A Gröbner basis that stays one when the `free` variables move into the field of coefficients. */
export interface BlockBasis<C> {
  readonly free: readonly string[];
  /** The other variables come first in it. */
  readonly ring: DistributedRing<C>;
  readonly basis: readonly Distributed<C>[];
  /** A member in the free variables alone. There is none when they are independent modulo the ideal. */
  readonly relation?: Distributed<C>;
}

/** The basis in the order that looks at the `free` variables last, from a reduced one in `degrevlex`. */
export function blockBasis<C>(
  R: DistributedRing<C>,
  reduced: readonly Distributed<C>[],
  free: readonly string[],
  control?: GroebnerOptions,
): BlockBasis<C> {
  const bound = R.variables.names.filter((name) => !free.includes(name));
  const ring = DistributedMultivariatePolynomial(R.base, [...bound, ...free], `blocks(${bound.length})`);
  const basis = free.length === 0 ? reduced : groebnerBasis(ring, reduced.map(byNames(R, ring)), control);
  return {
    free,
    ring,
    basis,
    relation: basis.find((p) => p[0].exponents.slice(0, bound.length).every((e) => e === 0)),
  };
}

/** A member as a polynomial in the other variables, greatest monomial first. Its coefficients are in the same ring. */
export function inBoundVariables<C>({ ring, free }: BlockBasis<C>, p: Distributed<C>): Distributed<Distributed<C>> {
  const count = ring.variables.names.length - free.length;
  const terms: { exponents: number[]; coefficient: Distributed<C>[number][] }[] = [];
  for (const term of p) {
    const exponents = term.exponents.slice(0, count);
    if (terms.at(-1)?.exponents.join() !== exponents.join()) terms.push({ exponents, coefficient: [] });
    terms.at(-1)!.coefficient.push({ ...term, exponents: term.exponents.map((e, v) => (v < count ? 0 : e)) });
  }
  return terms;
}
