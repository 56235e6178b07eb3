// Exact arithmetic in Z[θ] through word-size primes. An element that is divisible by M, and whose conjugates are all
// below M, is zero: its quotient by M is an algebraic integer of norm less than 1.
import { trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { log2Majorant } from '../../../domains/complex/fixed-point.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { chineseRemainder, residuesUpTo } from '../../../domains/numbers/chinese-remainder.ts';
import { factorial } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { heightBits } from '../../../domains/numbers/polynomial-product.ts';
import { smallPrimes } from '../../../domains/numbers/primes.ts';
import { liftRationals } from '../../../domains/numbers/rational-reconstruction.ts';
import { residuesOf } from '../../../domains/numbers/word-arithmetic.ts';
import { checkpoint } from '../../../foundation/control.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { evaluationAt, quotientRing } from '../../factor/modular/quotient-ring.ts';
import { type Cleared, lowestTerms } from '../../fields/equation-order.ts';
import type { FieldGenerator } from './generator.ts';

/** So many sums of the coefficients, with random weights, stand for them all in the search for their denominator. */
const PROBES = 4;
const MOST_WEIGHT = 1024;

/** The quotients N(θ)/F'(θ) as polynomials in θ, from their images modulo primes. */
export function overDerivative(theta: FieldGenerator, numerators: readonly Dense<bigint>[]): Cleared[] {
  const { polynomial, derivative, degree: n, logRoot, control } = theta;
  const random = seededRandom();
  const weights = identity(PROBES).map(() => identity(n * numerators.length).map(() => random.below(MOST_WEIGHT)));
  const images = new Map<number, Uint32Array | undefined>();
  function imageModulo(p: number): Uint32Array | undefined {
    if (images.has(p)) return images.get(p);
    const P = new ResiduePolynomials(p);
    const F = P.reduce(polynomial);
    const [inverse, A] = [P.inverseModulo(P.reduce(derivative), F), quotientRing(ZmodP(p), F)];
    const factor = A.classOf(inverse);
    const image = inverse.length > 0 ? new Uint32Array(n * numerators.length) : undefined;
    numerators.forEach((N, e) => image?.set(A.lift(A.mul(A.classOf(P.reduce(N)), factor)), e * n));
    images.set(p, image);
    return image;
  }
  function probes(p: number): number[] | undefined {
    const image = imageModulo(p);
    return image && [1, ...weights.map((row) => row.reduce((sum, w, i) => (sum + w * image[i]) % p, 0))];
  }

  let failures = 0;
  function prove([common, ...sums]: bigint[]): Cleared[] | undefined {
    // A small prime of the denominator may cancel in every probe.
    const slack = factorial(6 + 4 * failures++);
    const denominator = common * slack;
    const logSlope = log2Majorant(derivative, logRoot);
    const logKnown = Math.max(...numerators.map((N) => log2Majorant(N, logRoot))) + log2Magnitude(denominator);
    const bits = Math.max(heightBits(sums) + log2Magnitude(slack) + n * logRoot + logSlope, logKnown) + 32;
    const residues = residuesUpTo(bits, smallPrimes(), (p) => {
      const [scale] = residuesOf([denominator], p);
      return imageModulo(p)?.map((c) => (c * scale) % p);
    });
    const coefficients = chineseRemainder(residues, bits, control);
    const quotients = numerators.map((_, e) => trimmed(Integer, coefficients.slice(e * n, (e + 1) * n)));
    // X·F' - denominator·N is divisible by the primes.
    if (quotients.some((X) => log2Majorant(X, logRoot) + logSlope > bits - 2)) return undefined;
    return quotients.map((X) => lowestTerms(X, denominator));
  }
  return liftRationals(probes, prove, control);
}

/** The claim that numerator(θ)/denominator(θ) is a root of a polynomial. */
export interface RootClaim {
  readonly polynomial: Dense<bigint>;
  readonly numerator: Dense<bigint>;
  readonly denominator: Dense<bigint>;
}

/** The bits of the modulus that proves it. */
export function bitsToProve({ logRoot }: FieldGenerator, { polynomial, numerator, denominator }: RootClaim): number {
  const [above, below] = [numerator, denominator].map((h) => Math.max(0, log2Majorant(h, logRoot)));
  return log2Majorant(polynomial, above - below) + (polynomial.length - 1) * below + 1;
}

/** Substitutes each root in its polynomial, modulo a number of so many bits: by default, enough for a proof. */
export function checkRoots(theta: FieldGenerator, claims: readonly RootClaim[], bits?: number): void {
  const missing = claims.map((claim) => bits ?? bitsToProve(theta, claim));
  for (let done = 0, primes = smallPrimes(); missing.some((left) => left >= 0); done++) {
    checkpoint(theta.control, 'verifying roots', done);
    const p = primes.next().value;
    const P = new ResiduePolynomials(p);
    const F = P.reduce(theta.polynomial);
    const A = quotientRing(ZmodP(p), F);
    const inverses = new Map<Dense<bigint>, Dense<number>>();
    claims.forEach(({ polynomial, numerator, denominator }, i) => {
      if (missing[i] < 0) return;
      if (!inverses.has(denominator)) inverses.set(denominator, P.inverseModulo(P.reduce(denominator), F));
      const inverse = inverses.get(denominator)!;
      if (inverse.length === 0) return;
      const root = A.mul(A.classOf(P.reduce(numerator)), A.classOf(inverse));
      const value = evaluationAt(A, root, Math.ceil(Math.sqrt(polynomial.length)))(P.reduce(polynomial));
      if (A.lift(value).length > 0) throw new Error('an element that was built as a root of a polynomial is none');
      missing[i] -= Math.log2(p);
    });
  }
}

/** Algebraic integers of Q(θ) as polynomials in θ. Each is proven a root of its polynomial. */
export function expressRoots(
  theta: FieldGenerator,
  roots: readonly Pick<FieldGenerator, 'conjugates' | 'polynomial'>[],
): Cleared[] {
  const numerators = theta.numerators(roots.map(({ conjugates }) => conjugates));
  const expressed = overDerivative(theta, numerators);
  checkRoots(
    theta,
    roots.map(({ polynomial }, i) => rootClaim(theta, polynomial, numerators[i], expressed[i])),
  );
  return expressed;
}

/** The claim for N/F', or for the polynomial X that equals it if that has the shorter coefficients. */
export function rootClaim(theta: FieldGenerator, polynomial: Dense<bigint>, N: Dense<bigint>, X?: Cleared): RootClaim {
  return X && Math.max(heightBits(X.numerators), log2Magnitude(X.denominator)) <= heightBits(N)
    ? { polynomial, numerator: X.numerators, denominator: [X.denominator] }
    : { polynomial, numerator: N, denominator: theta.derivative };
}
