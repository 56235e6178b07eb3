import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { squareFreePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Term } from '../../../categories/polynomials/monomials.ts';
import { denseOfTerms } from '../../../categories/polynomials/univariate-ring.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { GcdDomain } from '../../../categories/rings/gcd-domain.ts';
import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { DistributedMultivariatePolynomial } from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import { discriminant } from '../../resultant/resultant.ts';
import { type Algebraic, cleared } from '../grounds/number-field.ts';
import type { Parametric } from './specialization.ts';

/** Polynomials in the parameters, with the way there and back. Over Q they are taken over Z, which is much faster. */
interface Working<P> {
  readonly ring: GcdDomain<P>;
  derivatives(c: P): P[];
  into(c: Parametric): P;
  back(c: P): Parametric;
}

function workingOver<C>(
  R: GcdDomain<C>,
  names: readonly string[],
  into: (c: Algebraic) => C,
  back: (c: C) => Algebraic,
): Working<unknown> {
  if (names.length === 1) {
    const U = UnivariatePolynomial(R, names[0]);
    return {
      ring: U,
      derivatives: (c: Dense<C>) => [denseDerivative(R, c)],
      into: (c) =>
        denseOfTerms(
          R,
          c.map(({ coefficient, exponents }) => ({ coefficient: into(coefficient), degree: exponents[0] })),
        ),
      back: (c: Dense<C>) =>
        c.flatMap((a, k) => (R.isZero(a) ? [] : [{ coefficient: back(a), exponents: [k] }])).reverse(),
    };
  }
  const P = DistributedMultivariatePolynomial(R, names);
  return {
    ring: P,
    derivatives: (c: readonly Term<C>[]) => names.map((_, v) => P.derivative(c, v)),
    into: (c) => P.fromTerms(c.map(({ coefficient, exponents }) => ({ coefficient: into(coefficient), exponents }))),
    back: (c: readonly Term<C>[]) =>
      c.map(({ coefficient, exponents }) => ({ coefficient: back(coefficient), exponents })),
  };
}

/** The exact algebra on polynomials over K[parameters] that the reduction modulo a prime needs. */
export class ParameterRing {
  readonly #working: Working<unknown>;

  constructor(K: Field<Algebraic>, isRational: boolean, names: readonly string[]) {
    this.#working = isRational
      ? workingOver(
          Integer,
          names,
          ([c]) => c.numerator,
          (c) => [Rational.embed(c)],
        )
      : workingOver(
          K,
          names,
          (c) => c,
          (c) => c,
        );
  }

  /** The polynomial with the same roots, each once. */
  squareFreePart(f: Dense<Parametric>): Dense<Parametric> {
    const { ring, into, back } = this.#working;
    return withIntegralTerms(squareFreePart(ring, f.map(into)).map(back));
  }

  /** The square-free equation of the hypersurface on which a square-free `f` loses its degree or has a repeated root. */
  branchLocus(f: Dense<Parametric>): Parametric {
    const { ring, derivatives, into, back } = this.#working;
    // For f = g(x^k), or x·g(x^k), roots meet where those of g do or one of them is 0. That spares a k-th power.
    const hasZero = f[0].length === 0;
    const rest = f.slice(Number(hasZero));
    const step = Number(rest.reduce((k, c, e) => (c.length > 0 ? gcd(k, BigInt(e)) : k), 0n)) || 1;
    const g = rest.filter((_, e) => e % step === 0).map(into);
    const parts = [g.at(-1), g.length > 1 ? discriminant(ring, g) : ring.one, hasZero || step > 1 ? g[0] : ring.one];
    const radical = (c: unknown): unknown =>
      ring.div(
        c,
        derivatives(c).reduce((a, b) => ring.gcd(a, b), c),
      );
    const equation = parts.map(radical).reduce((a, b) => ring.lcm(a, b));
    return withIntegralTerms([back(equation)])[0];
  }
}

/** Some polynomials times the least natural number that takes their coefficients into Z[a]. */
export function withIntegralTerms(f: readonly Parametric[]): Parametric[] {
  const numbers = cleared(f.flat().map(({ coefficient }) => coefficient)).values();
  return f.map((c) => c.map(({ exponents }) => ({ coefficient: numbers.next().value!, exponents })));
}
