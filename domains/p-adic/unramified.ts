import { joining, requiring } from '../../categories/category.ts';
import { denseProduct, denseSum, trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { KRONECKER_LENGTH, kroneckerProduct } from '../../categories/polynomials/kronecker.ts';
import { denseExpression } from '../../categories/polynomials/univariate.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import { toText } from '../../foundation/printing/notation.ts';
import { FiniteField } from '../extensions/finite-field.ts';
import { MonogenicAlgebra } from '../extensions/monogenic-algebra.ts';
import { ExtensionField } from '../extensions/simple-algebraic-extension.ts';
import { IntegerMod } from '../modular/integer-mod.ts';
import { ZmodP } from '../modular/zmodp.ts';
import { abs, gcd, mod, symmetricMod } from '../numbers/integer-arithmetic.ts';
import { Integer } from '../numbers/integer.ts';
import { log2Magnitude } from '../numbers/magnitude.ts';
import { heightBits } from '../numbers/polynomial-product.ts';
import { residuesOf, WORD_BOUND } from '../numbers/word-arithmetic.ts';
import { UnivariatePolynomial } from '../polynomials/univariate-polynomial.ts';
import { henselRoot, liftedFrobenius, unitInverse } from './newton-lifting.ts';
import { UnramifiedPAdicCategory } from './unramified-category.ts';

/** An element of Z_q by its coordinates on the powers of the generator, each in [0, p^precision). */
export type PAdicInteger = Dense<bigint>;

type PAdicRing = UnramifiedPAdicCategory<PAdicInteger, Dense<number>>;

/** What the precisions of one Z_q have in common. */
interface Extension {
  readonly prime: number;
  /** Monic over Z, and irreducible modulo the prime. */
  readonly modulus: Dense<bigint>;
  readonly variable: string;
  readonly residueField: PAdicRing['residueField'];
  withPrecision(precision: number): PAdicRing;
}

/** Reducing by a modulus with shorter coefficients than this lengthens numbers too little to divide at every step. */
const SHORT_MODULUS_BITS = 64;

/** The map from Z[a] to Z_q modulo m. Long divisions cost as much as products, so it takes one for each coordinate. */
function reduction(modulus: Dense<bigint>, m: bigint): (f: readonly bigint[]) => PAdicInteger {
  const rank = modulus.length - 1;
  const tail = modulus.slice(0, rank).map((c) => symmetricMod(c, m));
  const isShort = heightBits(tail) < SHORT_MODULUS_BITS;
  return (f) => {
    const rest = [...f];
    while (rest.length > rank) {
      const top = isShort ? rest.pop()! : rest.pop()! % m;
      for (let i = 0, shift = rest.length - rank; i < rank; i++) if (tail[i] !== 0n) rest[shift + i] -= top * tail[i];
    }
    return trimmed(
      Integer,
      rest.map((c) => mod(c, m)),
    );
  };
}

function ringAt(extension: Extension, precision: number): PAdicRing {
  const { prime, modulus, variable, residueField, withPrecision } = extension;
  const m = BigInt(prime) ** BigInt(precision);
  const base = IntegerMod(m);
  const reduce = reduction(modulus, m);
  // The scalar -1 is as long as m, until it is seen around zero.
  const short = (a: PAdicInteger): Dense<bigint> => (a.length === 1 ? [symmetricMod(a[0], m)] : a);
  const product = (a: PAdicInteger, b: PAdicInteger): Dense<bigint> => denseProduct(Integer, short(a), short(b));

  let frobenius: ((a: PAdicInteger) => PAdicInteger) | undefined;

  const { isZero, equals, add, neg, scale, embed, divideByInteger } = UnivariatePolynomial(base);
  const algebra = MonogenicAlgebra.define<PAdicInteger, bigint>({
    name: `UnramifiedPAdicIntegers(${prime}, ${toText(denseExpression(Integer, modulus, variable))}, ${precision})`,
    ...{ base, generatorName: variable, reduce, isZero, equals, add, neg, scale, embed, divideByInteger },
    modulus: modulus.map(base.fromInteger),
    lift: (a) => a,
    mul: (a, b) => reduce(product(a, b)),
    dot: (a, b) => reduce(a.reduce((sum, c, i) => denseSum(Integer, sum, product(c, b[i])), [])),
    recip: (a) => unitInverse(R, a),
    polynomialProduct: (f, g) =>
      Math.min(f.length, g.length) < KRONECKER_LENGTH ? undefined : kroneckerProduct(Integer, f, g).map(reduce),
  });
  const R: PAdicRing = {
    ...algebra,
    prime,
    precision,
    residueField,
    withPrecision,
    fromAnyPrecision: reduce,
    valuation(a) {
      // The gcd is a power of p, so its logarithm is far nearer to an integer than rounding can err.
      return Math.round(log2Magnitude(a.reduce((common, c) => gcd(c, common), m)) / Math.log2(prime));
    },
    residue: (a) => residueField.reduce(residuesOf(a, prime)),
    fromResidue: (r) => r.map(BigInt),
    frobenius: (a) => (a.length < 2 ? a : (frobenius ??= liftedFrobenius(R))(a)),
    liftRoot: (f, near) => henselRoot(R, f, near),
    smallInteger(a, bound) {
      if (2n * bound >= m)
        throw new InvalidError(
          `${precision} digits in base ${prime} are too few to tell apart the integers up to the bound`,
        );
      const n = symmetricMod(a[0] ?? 0n, m);
      return a.length < 2 && abs(n) <= bound ? n : undefined;
    },
    categories: joining(UnramifiedPAdicCategory),
  };
  return R;
}

function residueFieldOf(prime: number, modulus: Dense<bigint>, variable: string): PAdicRing['residueField'] {
  if (modulus.at(-1) !== 1n) throw new InvalidError('the modulus of UnramifiedPAdicIntegers must be monic');
  const K = ExtensionField(ZmodP(prime), residuesOf(modulus, prime), variable);
  return { ...K, ...requiring(K, FiniteFieldCategory, 'UnramifiedPAdicIntegers') };
}

/**
 * Z_q modulo p^precision, for q = p^degree and a prime p below 2^32. Its modulus is that of `FiniteField`. In place of
 * the degree it takes a modulus of the caller's: a monic integer polynomial that is irreducible modulo p.
 */
export function UnramifiedPAdicIntegers(
  prime: number,
  degree: number | Dense<bigint>,
  precision: number,
  variable: string = 'a',
): UnramifiedPAdicCategory<PAdicInteger, Dense<number>> {
  if (prime >= WORD_BOUND) throw new UnsupportedError('UnramifiedPAdicIntegers takes only primes below 2^32');
  if (typeof degree === 'number' && !(Number.isInteger(degree) && degree > 0)) {
    throw new InvalidError(`the degree ${degree} of UnramifiedPAdicIntegers is not a positive integer`);
  }
  const residueField =
    typeof degree === 'number' ? FiniteField(ZmodP(prime), degree, variable) : residueFieldOf(prime, degree, variable);
  const modulus = typeof degree === 'number' ? residueField.modulus.map(BigInt) : [...degree];
  const rings = new Map<number, PAdicRing>();
  function withPrecision(digits: number): PAdicRing {
    if (!Number.isInteger(digits) || digits < 1)
      throw new InvalidError(`the precision ${digits} is not a positive integer`);
    checkEngineCap(ENGINE_CAPS.integerBits, 2 * digits * Math.log2(prime), 'the number of bits of a p-adic product');
    if (!rings.has(digits))
      rings.set(digits, ringAt({ prime, modulus, variable, residueField, withPrecision }, digits));
    return rings.get(digits)!;
  }
  return withPrecision(precision);
}
