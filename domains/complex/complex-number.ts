import { checkpoint, type Control } from '../../foundation/control.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { bitLength } from '../numbers/integer-arithmetic.ts';
import { type Ball, ComplexBalls, rescaleBall } from './ball.ts';

/** A number known to any precision: a ball of at most 8 units of 2^-bits holds it. For zero, the ball is exact. */
export type ComplexNumber = (bits: number) => Ball;

/** The number 0, in the exact ball that tells it from every other number. */
export const ZERO: ComplexNumber = () => ({ re: 0n, im: 0n, radius: 0n });

/** The first answer that `attempt` gives as the precision doubles. */
export function withEnoughPrecision<T>(
  start: number,
  attempt: (B: ComplexBalls) => T | undefined,
  control?: Control,
): T {
  for (let bits = start; ; bits *= 2) {
    checkLimit('numberBits', bits, 'the number of bits of precision', control?.limits);
    checkpoint(control, 'precision in bits', bits);
    const answer = attempt(ComplexBalls(bits));
    if (answer !== undefined) return answer;
  }
}

/**
 * The numbers that `enclose` brackets ever more tightly. They keep their best balls, and learn how many bits are lost;
 * `guard` is a first guess. Use `ZERO` in place of one that is zero.
 */
export function complexNumbers(
  count: number,
  guard: number,
  enclose: (B: ComplexBalls) => readonly Ball[] | undefined,
): ComplexNumber[] {
  let [scale, known] = [0, -1];
  let best: readonly Ball[] | undefined;
  return Array.from({ length: count }, (_, i) => (bits) => {
    while (best === undefined || known < bits) {
      scale = bits + guard;
      best = enclose(ComplexBalls(scale));
      known = best === undefined ? -1 : scale - Math.max(...best.map(({ radius }) => bitLength(radius)));
      if (known < bits) guard = best === undefined ? 2 * guard : scale - known + 32;
    }
    return rescaleBall(best[i], scale, bits);
  });
}
