import { Fp } from '../word/field';
import { reduceIntegers } from '../word/integers';
import { mark, release } from '../stack';
import { copy, Words, zeros } from '../word/memory';
import { multiply } from '../word/product';
import { scale } from '../word/vectors';
import { eliminate, P0, P1, P2 } from './three-primes';

export { mark, release } from '../stack';
export { checkedZeros as zeros } from '../word/memory';
export { transformDepth } from '../word/product';
export { primeInProgression } from './primes';
export { remainderIntoText } from './remaindering';

/** Modulo p itself, a transform that ends in longer blocks than this costs more than three full ones. */
const LONGEST_DIRECT_BLOCK = 256;

/** out = a·b modulo the prime p < 2^32, for plain coefficients below p. The caller frees the memory. */
export function multiplyWords(out: Words, a: Words, aLength: i32, b: Words, bLength: i32, p: u32): void {
  const length = aLength + bLength - 1;
  const shorter = min(aLength, bLength);
  if (p > 2 && p < 1 << 30 && min(shorter, length >> ctz(p - 1)) <= LONGEST_DIRECT_BLOCK) {
    return copy(out, directProduct(p, a, aLength, b, bLength), length);
  }
  const largest = <f64>shorter * <f64>p * <f64>p;
  const v0 = directProduct(P0, a, aLength, b, bLength);
  const v1 = largest < P0 ? zeros(length) : directProduct(P1, a, aLength, b, bLength);
  const v2 = largest < <f64>P0 * P1 ? zeros(length) : directProduct(P2, a, aLength, b, bLength);
  if (largest >= P0) eliminate(v1, P1, v0, P0, length);
  if (largest >= <f64>P0 * P1) {
    eliminate(v2, P2, v0, P0, length);
    eliminate(v2, P2, v1, P1, length);
  }
  const place = (<u64>P0 * P1) % p;
  for (let i = 0; i < length; i++) out[i] = <u32>((v0[i] + <u64>P0 * v1[i] + place * v2[i]) % p);
}

/** a·b modulo the odd prime p < 2^30, for plain coefficients below 2^32. */
function directProduct(p: u32, a: Words, aLength: i32, b: Words, bLength: i32): Words {
  const product = zeros(aLength + bLength);
  const start = mark();
  const left = zeros(aLength);
  const right = zeros(bLength);
  Fp.use(p);
  scale(left, a, aLength, Fp.twoTo32);
  scale(right, b, bLength, Fp.one);
  multiply(product, left, aLength, right, bLength);
  release(start);
  return product;
}

/** out = a·b modulo the odd prime p, for packed integer coefficients. */
export function multiplyIntegers(out: Words, a: Words, aLength: i32, b: Words, bLength: i32, p: u32): void {
  const start = mark();
  const left = zeros(aLength);
  const right = zeros(bLength);
  Fp.use(p);
  reduceIntegers(left, a, aLength);
  reduceIntegers(right, b, bLength);
  scale(right, right, bLength, 1);
  multiply(out, left, aLength, right, bLength);
  release(start);
}
