import type { Dense } from '../../categories/rings/capabilities.ts';
import { resolvent } from '../../index.ts';

/** The minimal polynomial of the sum of the square roots of the first primes, up to eight of them. */
export function swinnertonDyer(count: number): Dense<bigint> {
  const quadratics = [2, 3, 5, 7, 11, 13, 17, 19].slice(0, count).map((p) => `x^2 - ${p}`);
  return resolvent(quadratics, quadratics.map((_, i) => `x${2 * i + 1}`).join('+')).coefficients as Dense<bigint>;
}
