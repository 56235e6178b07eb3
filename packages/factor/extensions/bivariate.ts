// Polynomials in x over Z[t]. Their factors are those over Q(t), by Gauss's lemma.
import { denseValue } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseContent, densePrimitivePart, isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import { bitLength, symmetricMod } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { DistributedMultivariatePolynomial } from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import { subsetsOfSize } from '../../../foundation/combinatorics/subsets.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { factorOverIntegers, type IntegerFactoring } from '../integer/factor-integer.ts';

/** The coefficients in x, each a polynomial in t. */
export type Bivariate = Dense<Dense<bigint>>;

/** Values of t at which to look for a quick proof of irreducibility. By Hilbert's theorem most will give it. */
const SMALL_POINTS = [7n, -11n, 38n];

const valueAt = (f: Bivariate, t: bigint): Dense<bigint> => f.map((c) => denseValue(Integer, c, t));

/** The polynomial with value `n` at `base`, and coefficients of at most half of it. */
function digits(n: bigint, base: bigint): Dense<bigint> {
  const found: bigint[] = [];
  for (; n !== 0n; n = (n - found.at(-1)!) / base) found.push(symmetricMod(n, base));
  return found;
}

/** A polynomial of a ring in two variables, by its coefficients in the first. */
export function toBivariate<P>(R: PolynomialCategory<P, bigint>, p: P): Bivariate {
  return R.coefficientsIn(p, 0).map((c) => R.coefficientsIn(c, 1).map((digit) => R.retract(digit)!));
}

/** The inverse of `toBivariate`. */
export function fromBivariate<P>(R: PolynomialCategory<P, bigint>, f: Bivariate): P {
  return R.fromTerms(f.flatMap((c, i) => c.map((coefficient, j) => ({ coefficient, exponents: [i, j] }))));
}

/** The gcd of two non-zero polynomials, by interpolation in t. */
export function bivariateGcd(f: Bivariate, g: Bivariate): Bivariate {
  const P = DistributedMultivariatePolynomial(Integer, ['x', 't']);
  return toBivariate(P, P.gcd(fromBivariate(P, f), fromBivariate(P, g)));
}

/**
 * The factors of a primitive f, with repeats, read from the digits of those of f(B, x) (Kronecker). A factor that is
 * scaled to the leading coefficient of f has at most the Mahler measure of f, which bounds its coefficients below B/2.
 */
function bySubstitution(f: Bivariate, factorOverZ: IntegerFactoring): Bivariate[] {
  const Zt = UnivariatePolynomial(Integer, 't');
  const Ztx = UnivariatePolynomial(Zt);
  const width = Math.max(...f.map((c) => c.length));
  const height = f.reduce((most, c) => c.reduce((m, digit) => Math.max(m, bitLength(digit)), most), 0);
  const bits = height + f.length + width + Math.ceil(Math.log2(f.length * width));
  checkLimit(
    'numberBits',
    bits * width,
    'the number of bits in a coefficient, once a number stands for the parameter,',
  );
  // Not a perfect power, at which binomials would split.
  const base = (3n << BigInt(bits)) + 2n;

  let parts = factorOverZ(valueAt(f, base)).factors.flatMap(({ factor, multiplicity }) =>
    Array<Dense<bigint>>(multiplicity).fill(factor),
  );
  const found: Bivariate[] = [];
  // The value of an irreducible factor is nearly always irreducible, so that single parts succeed.
  function split(subset: readonly number[]): [factor: Bivariate, cofactor: Bivariate | undefined] {
    const product = Zt.product(subset.map((i) => parts[i]));
    const scale = Zt.evaluate(f.at(-1)!, base) / product.at(-1)!;
    const scaled = product.map((c) => digits(scale * c, base));
    const factor = densePrimitivePart(Zt, scaled);
    return [factor, Ztx.exquo(f, factor)];
  }
  for (let size = 1; 2 * size <= parts.length; size++) {
    for (const subset of subsetsOfSize(parts.length, size)) {
      const [factor, cofactor] = split(subset);
      if (cofactor === undefined) continue;
      found.push(factor);
      // What is left may have another factor of as many parts.
      [f, parts, size] = [cofactor, parts.filter((_, i) => !subset.includes(i)), size - 1];
      break;
    }
  }
  return [...found, f];
}

/** The primitive irreducible factors of positive degree in x. `unit` is the content, a polynomial in t. */
export function factorBivariate(
  f: Bivariate,
  factorOverZ: IntegerFactoring = factorOverIntegers,
): Factorization<Bivariate> {
  if (f.length === 0) throw new InvalidError('zero has no factorization');
  const Zt = UnivariatePolynomial(Integer, 't');
  const [unit, primitive] = [[denseContent(Zt, f)], densePrimitivePart(Zt, f)];
  if (f.length === 1) return { unit, factors: [] };
  const staysIrreducible = (t: bigint): boolean => {
    const value = valueAt(primitive, t);
    return value.at(-1) !== 0n && isSquareFree(Integer, value) && factorOverZ(value).factors.length === 1;
  };
  const all = SMALL_POINTS.some(staysIrreducible) ? [primitive] : bySubstitution(primitive, factorOverZ);
  const counted = new Map<string, { factor: Bivariate; multiplicity: number }>();
  for (const factor of all.sort((a, b) => a.length - b.length)) {
    const key = factor.join(';');
    counted.set(key, { factor, multiplicity: (counted.get(key)?.multiplicity ?? 0) + 1 });
  }
  return { unit, factors: [...counted.values()] };
}
