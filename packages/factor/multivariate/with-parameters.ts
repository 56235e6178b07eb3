// Polynomials in x whose coefficients are polynomials or rational functions, in any representation and any tower.
import { denseGcd } from '../../../categories/polynomials/dense-gcd.ts';
import type { Terms } from '../../../categories/polynomials/monomials.ts';
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import type { GcdDomain } from '../../../categories/rings/gcd-domain.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';
import { factorOverIntegers, type IntegerFactoring } from '../integer/factor-integer.ts';
import { multivariateFactors, multivariateGcd } from './any-ring.ts';
import { fromDense, univariateImage } from './terms.ts';

/** The coefficients of a non-zero polynomial in one variable, with a leading one in normal form. */
function normal<C>(R: GcdDomain<C>, terms: Terms<C>): Dense<C> {
  const f = univariateImage(R, terms, 0, [R.one]);
  const unit = R.unitPart(f.at(-1)!);
  return R.isOne(unit) ? f : f.map((c) => R.div(c, unit));
}

/**
 * The gcd in R[x], with a leading coefficient in normal form. R is a tower of polynomials and fractions, such as
 * K[t1, …, tm] or K(t1, …, tm), over Z, a finite field or a ring of characteristic 0 with gcds.
 */
export function gcdWithParameters<C>(R: GcdDomain<C>, f: Dense<C>, g: Dense<C>, control?: Control): Dense<C> {
  if (f.length === 0 || g.length === 0) return denseGcd(R, f, g);
  return normal(R, multivariateGcd(R, fromDense(R, f, 0, 1), fromDense(R, g, 0, 1), control));
}

/**
 * The irreducible factors of positive degree in x over such a tower, by degree: primitive, and monic over a field.
 * `unit` is the constant that is left. A ground ring other than Z and the finite fields needs `polynomialFactors`.
 */
export function factorWithParameters<C>(R: GcdDomain<C>, f: Dense<C>, control?: Control): Factorization<Dense<C>> {
  const factors = multivariateFactors(R, fromDense(R, f, 0, 1), control)
    .map((part) => ({ ...part, factor: normal(R, part.factor) }))
    .sort((a, b) => a.factor.length - b.factor.length);
  const leading = R.product(factors.map(({ factor, multiplicity }) => R.pow(factor.at(-1)!, multiplicity)));
  return { unit: [R.div(f.at(-1)!, leading)], factors };
}

/** The coefficients in x, each a polynomial in t. */
export type Bivariate = Dense<Dense<bigint>>;

/** The primitive irreducible factors over Z[t] of positive degree in x. `unit` is the content, a polynomial in t. */
export function factorBivariate(
  f: Bivariate,
  factorOverZ: IntegerFactoring = factorOverIntegers,
): Factorization<Bivariate> {
  return factorWithParameters(UnivariatePolynomial({ ...Integer, polynomialFactors: factorOverZ }, 't'), f);
}
