// Conjugacy in S_n of one transitive group with each of several others, by individualization and refinement. What is
// learnt of the one group is kept from search to search, which `findConjugator` cannot do.
import { compose, identity, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import { seededRandom } from '../../../foundation/random.ts';
import type { Colouring } from './colouring.ts';
import type { PointStabilizer } from './point-stabilizer.ts';

/** Besides the generators, so many random elements are followed, since each may expose a wrong choice earlier. */
const EXTRA_PROBES = 4;

/** The choice of an image for one point of V. */
interface Step {
  readonly point: number;
  readonly colour: number;
  /** That of the colouring once the point is chosen. */
  readonly hash: number;
  /** For each probe g, the points x for which this choice completes the images of both x and g(x). */
  readonly completed: readonly (readonly number[])[];
}

/** The elements of U that agree with a conjugated probe so far: those u with `undo` ∘ u in `stabilizer`. */
interface Coset {
  readonly undo: Permutation;
  readonly stabilizer: PointStabilizer;
}

/**
 * A σ with σVσ⁻¹ = U if there is one, for groups given by their colourings with no chosen point. It chooses σ point by
 * point, up to the stabilizer in U of the images so far. A branch ends where the colours differ, or where no element of
 * U agrees with a conjugated element of V. A σ that is returned has thus been seen to carry V's generators into U.
 */
export function matchGroups(V: Colouring, U: Colouring): Permutation | undefined {
  if (V.stabilizer.order !== U.stabilizer.order) return undefined;
  const { table } = V.stabilizer;
  const random = seededRandom();
  const probes = [...table.generators, ...Array.from({ length: EXTRA_PROBES }, () => table.random(random))];
  const steps = planSteps(V, probes);
  const sigma = identity(table.degree).slice();

  const extend = (depth: number, colouring: Colouring, cosets: readonly Coset[], used: number): boolean => {
    if (depth === steps.length) return true;
    const { point, colour, hash, completed } = steps[depth];
    for (const image of colouring.stabilizer.representatives) {
      if (colouring.colours[image] !== colour || used & (1 << image)) continue;
      sigma[point] = image;
      const narrowed = narrow(cosets, probes, completed, sigma);
      if (!narrowed) continue;
      const next = colouring.choosing(image);
      if (next.hash === hash && extend(depth + 1, next, narrowed, used | (1 << image))) return true;
    }
    return false;
  };
  const whole = probes.map(() => ({ undo: identity(table.degree), stabilizer: U.stabilizer }));
  return extend(0, U, whole, 0) ? sigma : undefined;
}

/** For each probe g, the part of its coset that sends σ(x) to σ(g(x)) for the given x. Undefined if one is empty. */
function narrow(
  cosets: readonly Coset[],
  probes: readonly Permutation[],
  completed: Step['completed'],
  sigma: Permutation,
): Coset[] | undefined {
  const narrowed: Coset[] = [];
  for (let k = 0; k < probes.length; k++) {
    let { undo, stabilizer } = cosets[k];
    for (const x of completed[k]) {
      const [from, to] = [sigma[x], undo[sigma[probes[k][x]]]];
      if (stabilizer.orbitOf[from] !== stabilizer.orbitOf[to]) return undefined;
      if (from !== to) undo = compose(stabilizer.carriersTo(from)[to], undo);
      stabilizer = stabilizer.fixing(from);
    }
    narrowed.push({ undo, stabilizer });
  }
  return narrowed;
}

/** An order for the points of V. Next comes one whose colour has the fewest orbits, and then the most links by probes. */
function planSteps(V: Colouring, probes: readonly Permutation[]): Step[] {
  const inverses = probes.map(invert);
  const moves = [...probes, ...inverses];
  const left = new Set(identity(V.colours.length));
  const steps: Step[] = [];
  for (let colouring = V; left.size > 0;) {
    const { colours, stabilizer } = colouring;
    const branches = new Map<number, number>();
    for (const x of stabilizer.representatives) branches.set(colours[x], 1 + (branches.get(colours[x]) ?? 0));
    let [point, least] = [0, Infinity];
    for (const x of left) {
      let cost = (branches.get(colours[x]) as number) * (moves.length + 1);
      for (const g of moves) if (!left.has(g[x])) cost--;
      if (cost < least) [point, least] = [x, cost];
    }
    const completed = probes.map((g, k) => {
      if (g[point] === point) return [point];
      const before = inverses[k][point];
      return [...(left.has(g[point]) ? [] : [point]), ...(left.has(before) ? [] : [before])];
    });
    left.delete(point);
    colouring = colouring.choosing(point);
    steps.push({ point, colour: colours[point], hash: colouring.hash, completed });
  }
  return steps;
}
