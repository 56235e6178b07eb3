import { Fp } from '../word/field';
import { reduceIntegers } from '../word/integers';
import { mark, release, Words, zeros } from '../word/memory';
import { multiply } from '../word/product';
import { scale } from '../word/vectors';

export { checkedZeros as zeros, mark, release } from '../word/memory';
export { transformDepth } from '../word/product';
export { primeInProgression } from './primes';
export { remainderIntoText } from './remaindering';

/** out = a·b modulo the odd prime p, for plain coefficients below 2^32. Both factors are overwritten. */
export function multiplyWords(out: Words, a: Words, aLength: i32, b: Words, bLength: i32, p: u32): void {
  Fp.use(p);
  scale(a, a, aLength, Fp.twoTo32);
  scale(b, b, bLength, Fp.one);
  multiply(out, a, aLength, b, bLength);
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
