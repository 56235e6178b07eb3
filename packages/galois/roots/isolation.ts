import { checkpoint, type Control } from '../../../categories/foundation/control.ts';
import { checkLimit } from '../../../categories/foundation/limits.ts';
import { seededRandom } from '../../../categories/foundation/random.ts';
import { estimateRoots } from './estimates.ts';
import { difference, log2Modulus, product, quotient, rescale, sum, type Fixed } from './fixed-point.ts';
import { newtonStep, type NewtonStep } from './newton.ts';

/** A disc that holds exactly one root. The other discs are at least 16n times its radius away. */
export interface Disc {
  readonly centre: Fixed;
  readonly bits: number;
  /** Newton's step at the centre, with the radius. */
  readonly step: NewtonStep;
  /** log2 of the distance to the nearest other centre. */
  readonly logGap: number;
}

/**
 * Disjoint discs around the n roots of a monic square-free polynomial. Each holds a root, so each holds one. Where
 * the estimates are too rough for that, Aberth's iteration goes on in fixed point, with more bits as it needs them.
 */
export function isolateRoots(f: readonly bigint[], control?: Control): Disc[] {
  let { bits, points } = estimateRoots(f);
  const random = seededRandom();
  const margin = Math.log2(16 * points.length) + 1;
  for (;;) {
    const gaps = nearestDistances(points);
    const discs = points.map((centre, i) => ({
      centre,
      bits,
      step: newtonStep(f, centre, bits),
      logGap: gaps[i] - bits,
    }));
    const loose = discs.flatMap(({ step, logGap }, i) => (step.logRadius + margin < logGap ? [] : [i]));
    if (loose.length === 0) return discs;
    checkpoint(control, 'isolating the roots');
    const moving = loose.filter((i) => !discs[i].step.exhausted);
    for (const i of moving) points[i] = difference(points[i], aberthCorrection(points, i, discs[i].step, bits));
    if (moving.length > 0 && moving.every((i) => log2Modulus(discs[i].step.correction) > 4)) continue;
    checkLimit('numberBits', 2 * bits, 'the precision that tells the roots apart', control?.limits);
    // A nudge parts points that have met, or that the real axis would hold for ever.
    const nudge = (): bigint => BigInt(random.below(2048) - 1024);
    points = points.map((z) => rescale(sum(z, { re: nudge(), im: nudge() }), BigInt(bits)));
    bits *= 2;
  }
}

/** For each point, log2 of the distance in units to its nearest neighbour. */
function nearestDistances(points: readonly Fixed[]): number[] {
  const nearest = points.map(() => Infinity);
  for (let i = 0; i < points.length; i++) {
    for (let j = 0; j < i; j++) {
      const distance = log2Modulus(difference(points[i], points[j]));
      nearest[i] = Math.min(nearest[i], distance);
      nearest[j] = Math.min(nearest[j], distance);
    }
  }
  return nearest;
}

/** Newton's correction N, deflected by the other points: N / (1 - Σ N/(z - other)). */
function aberthCorrection(points: readonly Fixed[], i: number, { correction }: NewtonStep, bits: number): Fixed {
  const shift = BigInt(bits);
  const one = { re: 1n << shift, im: 0n };
  const pulls = points.map((other) => quotient(correction, difference(points[i], other), shift));
  return product(correction, quotient(one, pulls.reduce(difference, one), shift), shift);
}
