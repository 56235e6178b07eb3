import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { squareFreePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Term } from '../../../categories/polynomials/monomials.ts';
import { denseOfTerms } from '../../../categories/polynomials/univariate-ring.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { GcdDomain } from '../../../categories/rings/gcd-domain.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { DistributedMultivariatePolynomial } from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import { discriminant } from '../../resultant/resultant.ts';
import { type Algebraic, cleared } from '../grounds/number-field.ts';
import type { Parametric } from './specialization.ts';

/** The hypersurface on which a polynomial with parameters loses its degree or has a repeated root. */
export interface BranchLocus {
  /** The leading coefficient times the discriminant. */
  readonly equation: Parametric;
  /** The same, with each factor once. */
  readonly reduced: Parametric;
}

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
    return clearedTerms(squareFreePart(ring, f.map(into)).map(back));
  }

  /** The branch locus of a square-free polynomial. */
  branchLocus(f: Dense<Parametric>): BranchLocus {
    const { ring, derivatives, into, back } = this.#working;
    const image = f.map(into);
    const equation = ring.mul(image.at(-1), discriminant(ring, image));
    const repeated = derivatives(equation).reduce((a, b) => ring.gcd(a, b), equation);
    return { equation: back(equation), reduced: clearedTerms([back(ring.div(equation, repeated))])[0] };
  }
}

/** Some polynomials times the least natural number that takes their coefficients into Z[a]. */
export function clearedTerms(f: readonly Parametric[]): Parametric[] {
  const numbers = cleared(f.flat().map(({ coefficient }) => coefficient)).values();
  return f.map((c) => c.map(({ exponents }) => ({ coefficient: numbers.next().value!, exponents })));
}
