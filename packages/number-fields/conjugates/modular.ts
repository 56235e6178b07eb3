// Exact arithmetic in Z[θ] through word-size primes. An element that is divisible by M, and whose conjugates are all
// below M, is zero: its quotient by M is an algebraic integer of norm less than 1.
import { denseDerivative, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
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
import { type Cleared, lowestTerms } from '../../fields/equation-order.ts';
import type { FieldGenerator } from './generator.ts';

/** So many sums of the coefficients, with random weights, stand for them all in the search for their denominator. */
const PROBES = 4;
const MOST_WEIGHT = 1024;

/** The product in (Z/p)[θ]. */
function productIn(P: ResiduePolynomials, F: Dense<number>): (a: Dense<number>, b: Dense<number>) => Dense<number> {
  return (a, b) => (a.length === 0 || b.length === 0 ? [] : P.divide(P.mul(a, b), F).remainder);
}

/** The quotients N(θ)/F'(θ) as polynomials in θ, from their images modulo primes. */
export function overDerivative(theta: FieldGenerator, numerators: readonly Dense<bigint>[]): Cleared[] {
  const { polynomial, degree: n, logRoot, control } = theta;
  const derivative = denseDerivative(Integer, polynomial);
  const random = seededRandom();
  const weights = identity(PROBES).map(() => identity(n * numerators.length).map(() => random.below(MOST_WEIGHT)));
  const images = new Map<number, Uint32Array | undefined>();
  function imageModulo(p: number): Uint32Array | undefined {
    if (images.has(p)) return images.get(p);
    const P = new ResiduePolynomials(p);
    const F = P.reduce(polynomial);
    const [inverse, times] = [P.inverseModulo(P.reduce(derivative), F), productIn(P, F)];
    const image = inverse.length > 0 ? new Uint32Array(n * numerators.length) : undefined;
    numerators.forEach((N, e) => image?.set(times(P.reduce(N), inverse), e * n));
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

/** The bits of the modulus that proves numerator(θ)/denominator(θ) a root of g. */
export function bitsToProveRoot(
  { logRoot }: FieldGenerator,
  g: Dense<bigint>,
  ...fraction: [numerator: Dense<bigint>, denominator: Dense<bigint>]
): number {
  const [above, below] = fraction.map((h) => Math.max(0, log2Majorant(h, logRoot)));
  return log2Majorant(g, above - below) + (g.length - 1) * below + 1;
}

/** Substitutes numerator(θ)/denominator(θ) in g, modulo a number of so many bits: by default, enough for a proof. */
export function checkRoot(
  theta: FieldGenerator,
  g: Dense<bigint>,
  numerator: Dense<bigint>,
  denominator: Dense<bigint>,
  bits: number = bitsToProveRoot(theta, g, numerator, denominator),
): void {
  for (let reached = 0, primes = smallPrimes(); reached <= bits;) {
    checkpoint(theta.control, 'verifying a root', Math.floor(reached), Math.ceil(bits));
    const p = primes.next().value;
    const [P, K] = [new ResiduePolynomials(p), ZmodP(p)];
    const times = productIn(P, P.reduce(theta.polynomial));
    const [above, below] = [P.reduce(numerator), P.reduce(denominator)];
    let [value, power]: Dense<number>[] = [[], [1]];
    for (const c of residuesOf(g, p).reverse()) {
      value = denseSum(K, times(value, above), c === 0 ? [] : power.map((a) => (a * c) % p));
      power = times(power, below);
    }
    if (value.length > 0) throw new Error('an element that was built as a root of a polynomial is none');
    reached += Math.log2(p);
  }
}

/** Algebraic integers of Q(θ) as polynomials in θ. Each is proven a root of its polynomial. */
export function expressRoots(
  theta: FieldGenerator,
  roots: readonly Pick<FieldGenerator, 'conjugates' | 'polynomial'>[],
): Cleared[] {
  const numerators = theta.numerators(roots.map(({ conjugates }) => conjugates));
  const expressed = overDerivative(theta, numerators);
  roots.forEach(({ polynomial }, i) => checkRoot(theta, polynomial, ...shorter(theta, numerators[i], expressed[i])));
  return expressed;
}

/** Of N/F' and the polynomial that equals it, the fraction with the shorter coefficients. */
export function shorter(theta: FieldGenerator, N: Dense<bigint>, X?: Cleared): [Dense<bigint>, Dense<bigint>] {
  if (X && Math.max(heightBits(X.numerators), log2Magnitude(X.denominator)) <= heightBits(N))
    return [X.numerators, [X.denominator]];
  return [N, denseDerivative(Integer, theta.polynomial)];
}
