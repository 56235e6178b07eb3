import type { Dense } from '../../categories/rings/capabilities.ts';
import { multimodularKernel } from '../kernels/multimodular.ts';
import { putIntegers, withWorkspace, wordsAt } from '../kernels/workspace.ts';
import { chineseRemainder, residuesUpTo } from './chinese-remainder.ts';
import { abs } from './integer-arithmetic.ts';
import { log2Magnitude } from './magnitude.ts';
import { transformPrimes } from './primes.ts';

/** Below this many terms in a factor, converting the coefficients costs more than multiplying them pair by pair. */
const FEW_TERMS = 24;
/** The modular product is quadratic in the length of a coefficient, where the engine's own product is not. */
const LONG_COEFFICIENT_BITS = 30_000;
/** In factors of so many terms, one packed product beats both other methods if the coefficients are long. */
const SHORT_FACTOR = { least: 6, most: 128 };
/** The bits of a long coefficient, against the product pair by pair and against the modular one. */
const PACKED_BITS = { fewTerms: 2500, manyTerms: 100 };
/** A quarter of the engine's cap on a `bigint`. */
const MOST_PACKED_BITS = 2 ** 28;

/** A bound on log2 of the largest coefficient. */
export function heightBits(a: Dense<bigint>): number {
  let height = 1n;
  for (const c of a) if (abs(c) > height) height = abs(c);
  return Math.floor(log2Magnitude(height)) + 1;
}

function termByTerm(sparse: Dense<bigint>, b: Dense<bigint>): bigint[] {
  const product = Array<bigint>(sparse.length + b.length - 1).fill(0n);
  for (let i = 0; i < sparse.length; i++) {
    const c = sparse[i];
    if (c !== 0n) for (let j = 0; j < b.length; j++) product[i + j] += c * b[j];
  }
  return product;
}

/** The value at 2^bits. */
export function pack(a: Dense<bigint>, bits: number): bigint {
  if (a.length === 1) return a[0];
  const half = a.length >> 1;
  return pack(a.slice(0, half), bits) + (pack(a.slice(half), bits) << BigInt(half * bits));
}

/** The coefficients, of either sign and below 2^(bits - 1) in size, from that value. */
export function unpack(value: bigint, length: number, bits: number): bigint[] {
  if (length === 1) return [value];
  const half = length >> 1;
  const low = BigInt.asIntN(half * bits, value);
  return unpack(low, half, bits).concat(unpack((value - low) >> BigInt(half * bits), length - half, bits));
}

/** Kronecker's substitution x = 2^bits, in halves while the packed product would be too long. */
function kronecker(a: Dense<bigint>, b: Dense<bigint>, bits: number): bigint[] {
  if (a.length < b.length) return kronecker(b, a, bits);
  const length = a.length + b.length - 1;
  if (length * bits <= MOST_PACKED_BITS || a.length === 1) return unpack(pack(a, bits) * pack(b, bits), length, bits);
  const half = a.length >> 1;
  const product = kronecker(a.slice(0, half), b, bits);
  kronecker(a.slice(half), b, bits).forEach((c, i) => (product[half + i] = (product[half + i] ?? 0n) + c));
  return product;
}

/** The product modulo many primes. It suits high degrees: reducing the coefficients is quadratic in their length. */
export function multimodularProduct(a: Dense<bigint>, b: Dense<bigint>): bigint[] {
  const height = (f: Dense<bigint>): number => f.reduce((most, c) => Math.max(most, log2Magnitude(c)), 0);
  // A hundredth of a bit covers the rounding of the logarithms.
  const bits = height(a) + height(b) + Math.log2(Math.min(a.length, b.length)) + 0.01;
  const length = a.length + b.length - 1;
  const kernel = multimodularKernel();
  const residues = withWorkspace(kernel, () => {
    const [left, right, out] = [putIntegers(kernel, a), putIntegers(kernel, b), kernel.zeros(length)];
    return residuesUpTo(bits, transformPrimes(length), (p) => {
      kernel.multiplyIntegers(out, left, a.length, right, b.length, p);
      return wordsAt(kernel, out, length).slice();
    });
  });
  return chineseRemainder(residues, bits);
}

function terms(a: Dense<bigint>): number {
  let count = 0;
  for (const c of a) if (c !== 0n) count++;
  return count;
}

/** The product of two non-zero integer polynomials, by the method that suits their size. */
export function integerPolynomialProduct(a: Dense<bigint>, b: Dense<bigint>): bigint[] {
  const [termsA, termsB] = [terms(a), terms(b)];
  const isFew = Math.min(termsA, termsB) < FEW_TERMS;
  // The middle coefficient stands for them all.
  const suitsPacking = (f: Dense<bigint>): boolean =>
    f.length <= SHORT_FACTOR.most && log2Magnitude(f[f.length >> 1]) > PACKED_BITS[isFew ? 'fewTerms' : 'manyTerms'];
  const packed = Math.min(termsA, termsB) >= SHORT_FACTOR.least && suitsPacking(a) && suitsPacking(b);
  if (!packed && isFew) return termsA < termsB ? termByTerm(a, b) : termByTerm(b, a);
  const bits = heightBits(a) + heightBits(b) + Math.ceil(Math.log2(Math.min(termsA, termsB))) + 2;
  return !packed && bits < LONG_COEFFICIENT_BITS ? multimodularProduct(a, b) : kronecker(a, b, bits);
}
