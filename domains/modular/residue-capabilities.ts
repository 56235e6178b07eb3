import { trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import type { Dense, Division, PolynomialCapabilities } from '../../categories/rings/capabilities.ts';
import type { Ring } from '../../categories/rings/ring.ts';
import { multimodularKernel } from '../kernels/multimodular.ts';
import { putWords, withWorkspace, wordsAt } from '../kernels/workspace.ts';
import { mod } from '../numbers/integer-arithmetic.ts';
import { integerPolynomialProduct } from '../numbers/polynomial-product.ts';
import { SMALL_PRIME_BOUND } from '../numbers/word-arithmetic.ts';
import { binaryDivision, binaryGcd, binaryProduct, binaryQuotient } from './binary-polynomials.ts';
import { newtonDivision } from './newton-division.ts';
import { ResiduePolynomials } from './residue-polynomials.ts';
import { wideCapabilities } from './wide-residues.ts';

/** Lengths from which transforms beat the classical kernel, for a product and for a division. */
const TRANSFORM_LENGTH = 700;
const NEWTON_WORD_LENGTH = 1500;
/** The same against `bigint` arithmetic. */
const NEWTON_LENGTH = 64;
/** The same against generic long division on words. */
const NEWTON_GENERIC_LENGTH = 8;
/** The same against packed bits. */
const BINARY_LENGTH = 16_000;

const shorterSide = (a: Dense<unknown>, b: Dense<unknown>): number => Math.min(b.length, a.length - b.length + 1);

/** The product of two non-zero polynomials modulo a word-size prime, by number-theoretic transforms. */
export function transformProduct(a: Dense<number>, b: Dense<number>, p: number): number[] {
  const kernel = multimodularKernel();
  const length = a.length + b.length - 1;
  return withWorkspace(kernel, () => {
    const out = kernel.zeros(length);
    kernel.multiplyWords(out, putWords(kernel, a), a.length, putWords(kernel, b), b.length, p);
    // Many times faster than `Array.from`, which goes through an iterator.
    const product: number[] = [];
    for (let i = 0, words = wordsAt(kernel, out, length); i < length; i++) product.push(words[i]);
    return product;
  });
}

/** Long division that reduces each coefficient once. */
function lazyDivision(R: Ring<bigint>, a: Dense<bigint>, b: Dense<bigint>): Division<Dense<bigint>> {
  const m = R.characteristic;
  const degree = b.length - 1;
  const inverse = b[degree] === 1n ? 1n : R.recip(b[degree])!;
  const rest = [...a];
  const quotient: bigint[] = [];
  while (rest.length > degree) {
    const q = mod(rest.pop()! * inverse, m);
    quotient.push(q);
    if (q !== 0n) for (let i = 0, shift = rest.length - degree; i < degree; i++) rest[shift + i] -= q * b[i];
  }
  const remainder = rest.map((c) => mod(c, m));
  return { quotient: quotient.reverse(), remainder: trimmed(R, remainder) };
}

/** Bulk operations for `bigint` residues modulo `m`. `ring` gives the finished domain. */
export function residueCapabilities(m: bigint, ring: () => Ring<bigint>): PolynomialCapabilities<bigint> {
  const newton = newtonDivision(ring);
  return {
    polynomialProduct: (a, b) => integerPolynomialProduct(a, b).map((c) => c % m),
    polynomialDivision: (a, b) => (shorterSide(a, b) < NEWTON_LENGTH ? lazyDivision(ring(), a, b) : newton(a, b)),
  };
}

/** Bulk operations for `number` residues modulo a prime. `ring` gives the finished domain. */
export function wordCapabilities(p: number, ring: () => Ring<number>): PolynomialCapabilities<number> {
  const newton = newtonDivision(ring);
  if (p === 2) {
    return {
      polynomialProduct: (a, b) =>
        Math.min(a.length, b.length) < BINARY_LENGTH ? binaryProduct(a, b) : transformProduct(a, b, p),
      polynomialDivision: (a, b) => (shorterSide(a, b) < BINARY_LENGTH ? binaryDivision(a, b) : newton(a, b)),
      polynomialGcd: binaryGcd,
      polynomialQuotient: (f) => (f.length < BINARY_LENGTH ? binaryQuotient(f) : undefined),
    };
  }
  if (p >= SMALL_PRIME_BOUND) {
    return {
      polynomialProduct: (a, b) => transformProduct(a, b, p),
      polynomialDivision: (a, b) => (shorterSide(a, b) < NEWTON_GENERIC_LENGTH ? undefined : newton(a, b)),
      ...wideCapabilities(BigInt(p), ring, NEWTON_WORD_LENGTH),
    };
  }
  const P = new ResiduePolynomials(p);
  return {
    polynomialProduct: (a, b) =>
      Math.min(a.length, b.length) < TRANSFORM_LENGTH ? P.mul(a, b) : transformProduct(a, b, p),
    polynomialDivision: (a, b) => (shorterSide(a, b) < NEWTON_WORD_LENGTH ? P.divide(a, b) : newton(a, b)),
    polynomialGcd: (a, b) => P.gcd(a, b),
    polynomialPowerModulo: (a, exponent, f) =>
      exponent < 2 ** 31 && f.length < NEWTON_WORD_LENGTH ? P.powerModulo(a, Number(exponent), f) : undefined,
  };
}
