import { binaryPower } from '../../categories/basic/iteration.ts';
import { OrderedSet } from '../../categories/basic/ordered-set.ts';
import { EuclideanDomain } from '../../categories/rings/euclidean-domain.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { UniqueFactorizationDomain } from '../../categories/rings/unique-factorization-domain.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import type { Random } from '../../foundation/random.ts';
import { abs, gcd } from './integer-arithmetic.ts';
import { factorInteger } from './integer-factorization.ts';
import { log2Magnitude } from './magnitude.ts';
import { integerPolynomialGcd } from './polynomial-gcd.ts';
import { integerPolynomialProduct } from './polynomial-product.ts';
import { isPrime } from './primality.ts';

/** 0, 1, -1, 2, -2, …: mostly tiny, so that laws meet their special cases, and now and then up to 2^23. */
function random(source: Random): bigint {
  const n = source.below(source.below(8) < 7 ? 13 : 2 ** 24);
  return BigInt(n % 2 === 0 ? -n / 2 : (n + 1) / 2);
}

/** The sum of the products `a[i] b[i]`. */
export function integerDot(a: readonly bigint[], b: readonly bigint[]): bigint {
  let total = 0n;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

const euclidean = EuclideanDomain.define<bigint>({
  name: 'Integer',
  characteristic: 0n,
  zero: 0n,
  one: 1n,
  equals: (a, b) => a === b,
  isZero: (a) => a === 0n,
  isOne: (a) => a === 1n,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  neg: (a) => -a,
  mul: (a, b) => a * b,
  pow(a, n) {
    if (a > 1n || a < -1n)
      checkEngineCap(ENGINE_CAPS.integerBits, log2Magnitude(a) * Number(n), 'the number of bits of a power');
    return binaryPower((b, c) => b * c, 1n, a, n);
  },
  dot: integerDot,
  fromInteger: (n) => n,
  exquo: (a, b) => (b !== 0n && a % b === 0n ? a / b : undefined),
  unitPart: (a) => (a < 0n ? -1n : 1n),
  normalize: abs,
  gcd,
  euclideanSize: abs,
  divide(a, b) {
    if (b === 0n) throw new InvalidError('division by zero');
    const quotient = a / b;
    return { quotient, remainder: a - quotient * b };
  },
  random,
  toExpression: Expression.integer,
});

/** The integers, as `bigint`. Division rounds towards zero. */
export const Integer: IntegerNumberSystem<bigint> = {
  ...euclidean,
  ...UniqueFactorizationDomain.define({ ...euclidean, factor: factorInteger, isIrreducible: (a) => isPrime(abs(a)) }),
  ...OrderedSet.define<bigint>({ ...euclidean, compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0) }),
  polynomialProduct: integerPolynomialProduct,
  polynomialGcd: (a, b) => integerPolynomialGcd(Integer, a, b),
  toInteger: (a) => a,
  abs,
  categories: [IntegerNumberSystem],
};
