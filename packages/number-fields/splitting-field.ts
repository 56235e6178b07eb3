import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Rational } from '../../domains/numbers/rational.ts';
import type { RationalGaloisGroup } from '../galois/rational-galois-group.ts';
import { bitsToProve, checkRoots, overDerivative, rootClaim } from './conjugates/modular.ts';
import { fractions, unknownFrom, unknownOver } from './conjugates/stem-field.ts';
import { type FieldOptions, normalClosureOf } from './normal-closure.ts';

/** The splitting field as Q[a]/(polynomial). */
export interface SplittingField {
  /** Monic and irreducible over Z. */
  readonly polynomial: Dense<bigint>;
  readonly reduced: boolean;
  /** The root at each point of the Galois group, as a polynomial in a. */
  readonly roots: readonly Dense<Rational>[];
  /** The image of a under each generator of the Galois group, which permutes `roots` as it does the points. */
  readonly automorphisms: readonly Dense<Rational>[];
  /** Where polynomials would be too long: the derivative of `polynomial`, by which each of the above is to be divided. */
  readonly denominator?: Dense<bigint>;
  /** False if the roots were substituted modulo a few primes only, since a proof by substitution would take too long. */
  readonly substituted: boolean;
}

/** The bits of all the polynomials, past which they are given as fractions, which are far shorter. */
const MOST_POLYNOMIAL_BITS = 2 ** 27;
/** Substitution is complete up to this product of its bits, its multiplications and the square of the degree. */
const MOST_SUBSTITUTION = 2 ** 35;
/** Its bits otherwise. */
const SAMPLE_BITS = 256;

/** The splitting field of the polynomial whose Galois group is given. Its degree is subject to the limit `splittingDegree`. */
export function splittingFieldOf(G: RationalGaloisGroup, options: FieldOptions = {}): SplittingField {
  const { generator: a, roots, image, reduced, logDenominator } = normalClosureOf(G, options);
  const numerators = a.numerators([...roots.map(({ conjugates }) => conjugates), ...G.group.generators.map(image)]);
  const isShort = logDenominator * a.degree * numerators.length <= MOST_POLYNOMIAL_BITS;
  const expressed = isShort ? overDerivative(a, numerators) : undefined;

  const claims = roots.map(({ model }, i) => rootClaim(a, model.polynomial, numerators[i], expressed?.[i]));
  const work = claims.reduce((sum, claim) => sum + bitsToProve(a, claim) * claim.polynomial.length * a.degree ** 2, 0);
  const substituted = work <= MOST_SUBSTITUTION;
  checkRoots(a, claims, substituted ? undefined : SAMPLE_BITS);

  const field = { polynomial: a.polynomial, reduced, substituted };
  if (expressed) {
    const automorphisms = expressed.slice(roots.length).map(fractions);
    return { ...field, roots: roots.map(({ model }, i) => unknownFrom(expressed[i], model)), automorphisms };
  }
  const denominator = a.derivative;
  const overScale = (N: Dense<bigint>, scale: bigint = 1n): Dense<Rational> =>
    fractions({ numerators: N, denominator: scale });
  return {
    ...field,
    denominator,
    roots: roots.map(({ model }, i) => overScale(unknownOver(numerators[i], denominator, model)[0], model.scale)),
    automorphisms: numerators.slice(roots.length).map((N) => overScale(N)),
  };
}
