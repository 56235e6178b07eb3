import { has } from '../../../categories/category.ts';
import type { Term } from '../../../categories/polynomials/monomials.ts';
import { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import { QuotientFieldCategory } from '../../../categories/rings/quotient-field.ts';
import { SparseMultivariatePolynomial } from '../../../domains/polynomials/sparse-multivariate-polynomial.ts';
import type { NormalProblem } from '../normal-problem.ts';

/** A ring whose elements `C` are quotients of elements `S`. */
export interface Fractions<C, S> {
  readonly base: CommutativeRing<S>;
  commonDenominator(values: readonly C[]): { readonly numerators: readonly S[]; readonly denominator: S };
  fraction(numerator: S, denominator: S): C;
}

/** Lists of terms over one denominator, given the way to put their coefficients over one. */
export function clearedTerms<T, S>(
  lists: readonly (readonly Term<T>[])[],
  clear: Fractions<T, S>['commonDenominator'],
): { numerators: Term<S>[][]; denominator: S } {
  const { numerators, denominator } = clear(lists.flat().map((term) => term.coefficient));
  let next = 0;
  const cleared = lists.map((terms) => terms.map(({ exponents }) => ({ coefficient: numerators[next++], exponents })));
  return { numerators: cleared, denominator };
}

/** K[a, b, …] as quotients of S[a, b, …] by constants, for K the fractions of S. */
export function polynomialFractions<C, T, S, N>(
  P: PolynomialCategory<C, T>,
  K: Fractions<T, S>,
  base: PolynomialCategory<N, S>,
): Fractions<C, N> {
  return {
    base,
    commonDenominator(values) {
      const { numerators, denominator } = clearedTerms(values.map(P.terms), K.commonDenominator);
      return { numerators: numerators.map((terms) => base.fromTerms(terms)), denominator: base.embed(denominator) };
    },
    fraction(numerator, denominator) {
      const divisor = base.retract(denominator)!;
      const terms = base.terms(numerator);
      return P.fromTerms(terms.map((term) => ({ ...term, coefficient: K.fraction(term.coefficient, divisor) })));
    },
  };
}

/** The ring as fractions, if it is a field of fractions or a polynomial ring over one. */
export function asFractions<C>(R: CommutativeRing<C>): Fractions<C, unknown> | undefined {
  if (has(R, QuotientFieldCategory)) return R;
  if (!has(R, PolynomialCategory)) return undefined;
  const K = R.base;
  if (!has(K, QuotientFieldCategory)) return undefined;
  return polynomialFractions(R, K, SparseMultivariatePolynomial(K.base, R.variables));
}

/**
 * Solves a problem without fractions. Each polynomial's roots are multiplied by its denominator, and the invariant by
 * a number e. That keeps the stabilizer, and multiplies the coefficient of y^(degree - k) by e^k.
 */
export function withoutDenominators<C, S>(
  problem: NormalProblem<C>,
  { base, commonDenominator, fraction }: Fractions<C, S>,
  solve: (cleared: NormalProblem<S>) => Dense<S>,
): Dense<C> {
  const cleared = problem.polynomials.map((f) => commonDenominator(f));
  const polynomials = cleared.map(({ numerators, denominator }) =>
    numerators.map((c, k, { length }) =>
      k === length - 1 ? base.one : base.mul(c, base.pow(denominator, length - 2 - k)),
    ),
  );
  const scales = problem.blockOf.map((block) => cleared[block].denominator);
  const { numerators, denominator } = commonDenominator(
    problem.invariant.map(({ coefficient, exponents }) => {
      const scale = base.product(exponents.map((e, v) => base.pow(scales[v], e)));
      return problem.ring.mul(coefficient, fraction(base.one, scale));
    }),
  );
  const invariant = problem.invariant.map(({ exponents }, t) => ({ coefficient: numerators[t], exponents }));
  const resolvent = solve({ ...problem, ring: base, polynomials, invariant });
  return resolvent.map((c, k) => fraction(c, base.pow(denominator, problem.degree - k)));
}
