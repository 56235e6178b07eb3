import { multimodularKernel } from './multimodular.ts';

const LEAST = 2 ** 24;
const MOST = 2 ** 30;
/** Candidates are dealt to the shares in runs of this many. */
const RUN = 512;

/**
 * The primes between 2^24 and 2^30, each once, in a fixed order. Those that best suit transforms of the given length,
 * having enough factors 2 in p - 1, come first, from the top down. Different shares, from 0, have no prime in common.
 */
export function* wordPrimes(
  transformLength: number = 1,
  share: number = 0,
  shares: number = 1,
): Generator<number, void> {
  const { primeInProgression, transformDepth } = multimodularKernel();
  const depth = Math.max(1, transformDepth(transformLength));
  for (let twos = depth; twos >= 1; twos--) {
    const step = 2 ** (twos === depth ? twos : twos + 1);
    for (let top = MOST - 2 ** twos + 1 - share * RUN * step; top > LEAST; top -= shares * RUN * step) {
      const least = Math.max(LEAST, top - RUN * step);
      for (let p = top + step; (p = primeInProgression(p - step, step, least)) !== 0;) yield p;
    }
  }
}
