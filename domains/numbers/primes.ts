// The streams of primes that modular algorithms draw from.
import { LimitError } from '../../foundation/errors.ts';
import { multimodularKernel } from '../kernels/multimodular.ts';
import { isPrime } from './primality.ts';
import { SMALL_PRIME_BOUND } from './word-arithmetic.ts';

/** Candidates are dealt to the shares of `transformPrimes` in runs of this many. */
const RUN = 512;
/** The kernel for Chinese remaindering takes primes above it. */
const LEAST_TRANSFORM_PRIME = 2 ** 24;
/** The kernels for transforms, resolvents and Chinese remaindering take primes below it. */
export const TRANSFORM_PRIME_BOUND = 2 ** 30;

const firstPrimes = [2];

/** The prime of this index, from 0. */
export function nthPrime(index: number): number {
  for (let n = firstPrimes.at(-1)! + 1; firstPrimes.length <= index; n++) if (isPrime(n)) firstPrimes.push(n);
  return firstPrimes[index];
}

/** The primes from `first` up or down to `last`, both included. */
export function* primesBetween(first: number, last: number): Generator<number, void> {
  for (let n = first, step = first < last ? 1 : -1; n !== last + step; n += step) if (isPrime(n)) yield n;
}

/** The odd primes below `SMALL_PRIME_BOUND`, from the top. To run out of them is a `LimitError`. */
export function* smallPrimes(): Generator<number, never> {
  yield* primesBetween(SMALL_PRIME_BOUND, 3);
  throw new LimitError(`the numbers are too long to be found from the primes below ${SMALL_PRIME_BOUND}`);
}

/**
 * The primes between `least` and `bound`, powers of 2 from 2^24 to 2^30, each once. Those that best suit transforms of
 * the given length, having enough factors 2 in p - 1, come first, from the top down. Different shares, from 0, have no
 * prime in common. To run out of them is a `LimitError`.
 */
export function* transformPrimes(
  length: number = 1,
  { least = LEAST_TRANSFORM_PRIME, bound = TRANSFORM_PRIME_BOUND, share = 0, shares = 1 } = {},
): Generator<number, never> {
  const { primeInProgression, transformDepth } = multimodularKernel();
  const depth = Math.max(1, transformDepth(length));
  for (let twos = depth; twos >= 1; twos--) {
    const step = 2 ** (twos === depth ? twos : twos + 1);
    const first = bound - 2 ** twos + 1 - share * RUN * step;
    for (let top = first; top > least; top -= shares * RUN * step) {
      const end = Math.max(least, top - RUN * step);
      for (let p = primeInProgression(top, step, end); p !== 0; p = primeInProgression(p - step, step, end)) yield p;
    }
  }
  throw new LimitError(`the coefficients need more primes than there are below 2^${Math.log2(bound)}`);
}
