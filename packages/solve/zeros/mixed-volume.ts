// Jensen's tropical homotopy (2016). Each support gets the vertices of a simplex around it, which at first lie so low
// that the only mixed cell is theirs. They are then raised for ever, and the cells are followed through their flips.
import type { Exponents } from '../../../categories/polynomials/monomials.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { type Random, seededRandom } from '../../../foundation/random.ts';

/** A point whose height at time t is `height + t·speed`. */
interface Lifted {
  readonly point: Exponents;
  readonly height: number;
  readonly speed: 0 | 1;
}

/** An edge of each support. `dual[i]` is `volume` on the i-th edge, from its first end, and zero on the others. */
interface Cell {
  readonly edges: readonly (readonly [number, number])[];
  readonly dual: readonly (readonly number[])[];
  readonly volume: number;
}

/** Two flips at one time spoil a choice of heights. With this many bits in them, that is rare. */
const HEIGHT_BITS = { least: 18, most: 30 };
const TRIES = 4;

function along(form: readonly number[], from: Exponents, to: Exponents): number {
  let sum = 0;
  for (let v = 0; v < form.length; v++) sum += form[v] * (to[v] - from[v]);
  return sum;
}

/**
 * The mixed volume of n sets of exponents in n variables, scaled so that n unit simplices have 1. No set is the origin
 * alone. There is no answer where doubles could not hold every integer exactly.
 */
export function mixedVolume(supports: readonly (readonly Exponents[])[], control?: Control): number | undefined {
  const degrees = supports.map((support) => Math.max(...support.map((point) => point.reduce((a, b) => a + b))));
  // Hadamard's bound holds for every volume and every entry of a dual.
  const minorBits = degrees.reduce((bits, d) => bits + Math.log2(d) + 0.5, 0);
  const heightBits = Math.floor(52 - minorBits - Math.log2(2 * (supports.length + 1) * Math.max(...degrees)));
  if (heightBits < HEIGHT_BITS.least || 2 * minorBits > 51) return undefined;
  const random = seededRandom(control?.seed);
  for (let tries = 0; tries < TRIES; tries++) {
    const volume = follow(
      lift(supports, degrees, 2 ** Math.min(heightBits, HEIGHT_BITS.most), random),
      degrees,
      control,
    );
    if (volume !== undefined) return volume;
  }
  return undefined;
}

/** The origin, then the other vertices of the simplex, then the support. */
function lift(
  supports: readonly (readonly Exponents[])[],
  degrees: readonly number[],
  range: number,
  random: Random,
): Lifted[][] {
  const origin = degrees.map(() => 0);
  const draw = (): number => 1 + random.below(range - 1);
  return supports.map((support, i) => [
    { point: origin, height: 0, speed: 1 },
    ...degrees.map((_, v): Lifted => ({ point: origin.with(v, degrees[i]), height: v === i ? 0 : draw(), speed: 1 })),
    ...support.map((point): Lifted => ({ point, height: draw(), speed: 0 })),
  ]);
}

function follow(
  lifted: readonly (readonly Lifted[])[],
  degrees: readonly number[],
  control?: Control,
): number | undefined {
  const bezout = degrees.reduce((a, b) => a * b);
  const dual = degrees.map((d, i) => degrees.map((_, v) => (v === i ? bezout / d : 0)));
  const waiting: Cell[] = [{ edges: degrees.map((_, i) => [0, i + 1]), dual, volume: bezout }];
  let total = 0;
  for (let cell = waiting.pop(); cell; cell = waiting.pop()) {
    const { time, support, entering } = nextFlip(lifted, cell);
    if (Number.isNaN(time)) return undefined;
    if (time < Infinity) waiting.push(...flipped(lifted[support], cell, support, entering));
    else if (cell.edges.every(([a, b], i) => lifted[i][a].speed + lifted[i][b].speed === 0)) {
      total += cell.volume;
      checkpoint(control, 'mixed volume', total);
    }
  }
  return total;
}

/** The first point to sink to the face of a cell, and when: never, or NaN if there may be two. */
function nextFlip(
  lifted: readonly (readonly Lifted[])[],
  { edges, dual, volume }: Cell,
): { time: number; support: number; entering: number } {
  const [slope, drift] = [edges.map(() => 0), edges.map(() => 0)];
  edges.forEach(([a, b], i) => {
    const [rise, gain] = [lifted[i][b].height - lifted[i][a].height, lifted[i][b].speed - lifted[i][a].speed];
    for (let v = 0; v < slope.length; v++) {
      slope[v] += rise * dual[i][v];
      drift[v] += gain * dual[i][v];
    }
  });
  let [first, second, support, entering] = [Infinity, Infinity, -1, -1];
  for (let i = 0; i < edges.length; i++) {
    const a = lifted[i][edges[i][0]];
    for (let k = 0; k < lifted[i].length; k++) {
      const c = lifted[i][k];
      const sinking = along(drift, a.point, c.point) - volume * (c.speed - a.speed);
      if (sinking <= 0) continue;
      // Rounding keeps the order of two quotients, or makes them equal.
      const time = (volume * (c.height - a.height) - along(slope, a.point, c.point)) / sinking;
      second = Math.min(second, Math.max(first, time));
      if (time < first) [first, support, entering] = [time, i, k];
    }
  }
  return { time: first < Infinity && first === second ? NaN : first, support, entering };
}

/** The cells in which a point takes the place of one end of the i-th edge. Where two cells merge, only one goes on. */
function flipped(points: readonly Lifted[], { edges, dual, volume }: Cell, i: number, entering: number): Cell[] {
  return edges[i].flatMap((kept, end): Cell[] => {
    const own = end === 0 ? dual[i] : dual[i].map((c) => -c);
    const place = along(own, points[kept].point, points[entering].point);
    if (place <= 0 || (place > volume && kept > entering)) return [];
    const changed = dual.map((form, j) => {
      const weight = along(form, points[kept].point, points[entering].point);
      return j === i ? own : form.map((c, v) => (place * c - weight * own[v]) / volume);
    });
    return [{ edges: edges.with(i, [kept, entering]), dual: changed, volume: place }];
  });
}
