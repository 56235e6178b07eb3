import { multimodularKernel } from './multimodular.ts';

const LEAST = 2 ** 24;
const MOST = 2 ** 30;

/**
 * The primes between 2^24 and 2^30, each once, in a fixed order. Those that best suit transforms of the given length,
 * having enough factors 2 in p - 1, come first, from the top down.
 */
export function* wordPrimes(transformLength: number = 1): Generator<number, void> {
  const { primeInProgression, transformDepth } = multimodularKernel();
  const depth = Math.max(1, transformDepth(transformLength));
  for (let twos = depth; twos >= 1; twos--) {
    const step = 2 ** (twos === depth ? twos : twos + 1);
    let p = primeInProgression(MOST - 2 ** twos + 1, step, LEAST);
    for (; p !== 0; p = primeInProgression(p - step, step, LEAST)) yield p;
  }
}
