// A permutation σ that conjugates a group V onto U carries each element of V into U. A few such elements, the probes,
// are followed while σ is chosen point by point, and a choice fails when no element of U agrees with one of them.
import { compose, identity, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import { seededRandom } from '../../../foundation/random.ts';
import type { Colouring } from './colouring.ts';
import type { PointStabilizer } from './point-stabilizer.ts';

/** Besides the generators, so many random elements are followed, since each may expose a wrong choice earlier. */
const EXTRA_PROBES = 4;

/** The choice of an image for one point of V. */
export interface Step {
  readonly point: number;
  readonly colour: number;
  /** That of the colouring once the point is chosen. */
  readonly hash: number;
  /** For each probe g, the points x for which this choice completes the images of both x and g(x). */
  readonly completed: readonly (readonly number[])[];
}

/** The elements of U that agree with a conjugated probe so far: those u with `undo` ∘ u in `stabilizer`. */
export interface Coset {
  readonly undo: Permutation;
  readonly stabilizer: PointStabilizer;
}

/** The probes of a group, which generate it, and an order in which to choose the images of all its points. */
export class Probes {
  readonly steps: readonly Step[];
  readonly #probes: readonly Permutation[];

  /** V is given by its colouring with no chosen point. */
  constructor(V: Colouring) {
    const [{ chain }, random] = [V.stabilizer, seededRandom()];
    this.#probes = [...chain.generators, ...Array.from({ length: EXTRA_PROBES }, () => chain.random(random))];
    this.steps = planSteps(V, this.#probes);
  }

  /** The cosets before any choice: all of U, for each probe. */
  start(U: PointStabilizer): Coset[] {
    return this.#probes.map(() => ({ undo: identity(U.chain.degree), stabilizer: U }));
  }

  /** For each probe g, the part of its coset that sends σ(x) to σ(g(x)) for the x of a step. Undefined if one is empty. */
  narrow(cosets: readonly Coset[], { completed }: Step, sigma: Permutation): Coset[] | undefined {
    const narrowed: Coset[] = [];
    for (let k = 0; k < cosets.length; k++) {
      let { undo, stabilizer } = cosets[k];
      for (const x of completed[k]) {
        const [from, to] = [sigma[x], undo[sigma[this.#probes[k][x]]]];
        if (stabilizer.orbitOf[from] !== stabilizer.orbitOf[to]) return undefined;
        if (from !== to) undo = compose(stabilizer.carriersTo(from)[to], undo);
        stabilizer = stabilizer.fixing(from);
      }
      narrowed.push({ undo, stabilizer });
    }
    return narrowed;
  }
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
