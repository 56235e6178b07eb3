import { log2Magnitude } from '../../domains/kernels/magnitude.ts';
import { type Ball, centreBound, type ComplexBalls } from './ball.ts';
import { newtonCorrection } from './newton.ts';

/** A point by the base-2 logarithm of its modulus, and its argument. */
export interface Polar {
  readonly size: number;
  readonly angle: number;
}

/** Bini's starting points: an edge of the Newton polygon gives the modulus of as many roots as it is long. */
export function startingPoints(f: readonly bigint[]): Polar[] {
  const heights = f.map(log2Magnitude);
  const points: Polar[] = [];
  for (let from = 0; from < f.length - 1;) {
    const slope = (to: number): number => (heights[to] - heights[from]) / (to - from);
    let to = from + 1;
    for (let k = to; k < f.length; k++) if (slope(k) >= slope(to)) to = k;
    for (let k = from; k < to; k++)
      points.push({ size: -slope(to), angle: (2 * Math.PI * k) / (to - from) + from + 0.7 });
    from = to;
  }
  return points;
}

/** The point in units of 2^-bits. */
export function fromPolar({ size, angle }: Polar, bits: number): Ball {
  const part = (x: number): bigint =>
    BigInt(Math.round(x * 2 ** (50 + size - Math.floor(size)))) << BigInt(Math.floor(size) + bits - 50);
  return { re: part(Math.cos(angle)), im: part(Math.sin(angle)), radius: 0n };
}

type Pair = readonly [re: number, im: number];

function toPair({ re, im }: Ball, bits: number): Pair {
  const dropped = Math.max(0, bits - 400);
  return [Number(re >> BigInt(dropped)) / 2 ** (bits - dropped), Number(im >> BigInt(dropped)) / 2 ** (bits - dropped)];
}

/** The sum of the 1/(z_i - z_j). Doubles serve for each term whose difference they can hold. */
function repulsion(B: ComplexBalls, points: readonly Ball[], pairs: readonly Pair[], i: number): Ball {
  const [x, y] = pairs[i];
  const least = Math.max(1e-60, 1e-16 * (x * x + y * y));
  let [re, im, sum] = [0, 0, B.zero];
  for (let j = 0; j < points.length; j++) {
    const [dx, dy] = [x - pairs[j][0], y - pairs[j][1]];
    const norm = dx * dx + dy * dy;
    if (norm > least && norm < 1e60) [re, im] = [re + dx / norm, im - dy / norm];
    else if (j !== i) sum = B.add(sum, B.div(B.one, B.sub(points[i], points[j])) ?? B.zero);
  }
  if (re === 0 && im === 0) return sum;
  return B.add(sum, fromPolar({ size: Math.log2(Math.hypot(re, im)), angle: Math.atan2(im, re) }, B.bits));
}

/**
 * The iteration of Ehrlich and Aberth, in place, until rounding stops every point. It proves nothing: it returns each
 * point's Newton correction, from which the caller draws discs.
 */
export function aberth(
  B: ComplexBalls,
  f: readonly bigint[],
  points: Ball[],
  onSweep: () => void,
): (Ball | undefined)[] {
  const pairs = points.map((z) => toPair(z, B.bits));
  const corrections: (Ball | undefined)[] = points.map(() => undefined);
  const moving = new Set(points.keys());
  for (let sweep = 0; moving.size > 0 && sweep < 2 * B.bits + f.length; sweep++) {
    onSweep();
    for (const i of moving) {
      const newton = newtonCorrection(B, f, points[i]);
      if (newton === undefined || centreBound(newton) <= 16n * newton.radius) {
        corrections[i] = newton;
        moving.delete(i);
        continue;
      }
      const damping = B.sub(B.one, B.mul(newton, repulsion(B, points, pairs, i)));
      const step = B.div(newton, { ...damping, radius: 0n }) ?? newton;
      points[i] = { ...B.sub(points[i], step), radius: 0n };
      pairs[i] = toPair(points[i], B.bits);
    }
  }
  return corrections;
}
