import type { Arithmetic } from '../../../categories/rings/arithmetic.ts';
import { type Fixed, fixedPointArithmetic, log2Sum, rescale } from '../../../domains/complex/fixed-point.ts';
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { type Random, seededRandom } from '../../../foundation/random.ts';
import type { Program } from '../../groups/layers/families.ts';
import { PointTower } from '../../groups/layers/tower.ts';
import type { Context } from '../context.ts';
import type { NumberedRoots } from '../numerical/numbered-roots.ts';
import { FIRST_LOOK, untilSeparated } from '../proof/containment.ts';
import type { GaloisStep } from '../steps.ts';
import { TschirnhausSearch } from '../tschirnhaus.ts';
import { transformationText } from '../wording.ts';

/** A program run on the logarithms of bounds gives the logarithm of a bound M on all that it computes. */
const BOUNDS: Arithmetic<number> = { zero: -Infinity, one: 0, add: log2Sum, sub: log2Sum, mul: (a, b) => a + b };

/** In fixed point, a program of degree d errs by less than 5dM units. These bits cover 5d, and the errors' products. */
const GUARD_BITS = 64;

/** A descent under way: a group that is proven to hold the Galois group, the roots that it permutes, and the proof. */
export class DescentState {
  readonly tower: PointTower;
  readonly context: Context;
  readonly random: Random;
  readonly steps: GaloisStep[] = [];
  /** The name of the present group in the steps. */
  name: string;
  #roots: NumberedRoots;
  readonly #search: TschirnhausSearch;
  #count = 0;

  constructor(group: PermutationGroup, name: string, roots: NumberedRoots, context: Context) {
    [this.tower, this.name, this.#roots, this.context] = [new PointTower(group), name, roots, context];
    this.random = seededRandom(context.control?.seed);
    this.#search = new TschirnhausSearch(roots.degrees, context.schedule, context.control);
  }

  /** The present group, on the roots and the derived points. */
  get group(): PermutationGroup {
    return this.tower.group;
  }

  /** The first answer that `attempt` gives on images of the roots. It gives none while values cannot be told apart. */
  untilSeparated<T>(attempt: (roots: NumberedRoots, bits: number) => T | undefined): T {
    const { answer, images } = untilSeparated(this.#roots, this.#search, FIRST_LOOK, attempt);
    this.#roots = images;
    return answer;
  }

  /** The values of a program at the roots, correct to `bits`. With `like`, that cheaper program bounds them. */
  evaluate(program: Program, roots: NumberedRoots, bits: number, like: Program = program): Fixed[] {
    const bounds = like(
      BOUNDS,
      this.tower.values(BOUNDS, () => roots.logBound),
    );
    const guard = GUARD_BITS + Math.ceil(bounds.reduce((most, bound) => Math.max(most, bound), 0));
    const R = fixedPointArithmetic(bits + guard);
    const points = roots.at(bits + guard);
    return program(
      R,
      this.tower.values(R, (i) => points[i]),
    ).map((z) => rescale(z, BigInt(-guard)));
  }

  /** Moves to a subgroup that holds the Galois group, for the reason given. */
  enter(H: PermutationGroup, by: string, why: string, evidence?: object): void {
    const index = this.group.order / H.order;
    this.#count++;
    const subgroup = `G${this.#count} of order ${H.order}`;
    this.#record('confirmed', subgroup, by, `In ${subgroup}, of index ${index}: ${why}`, evidence);
    [this.tower.group, this.name] = [H, subgroup];
  }

  /** Records that the Galois group lies in none of some subgroups. */
  exclude(subgroup: string, by: string, why: string, evidence?: object): void {
    this.#record('excluded', subgroup, by, `Not in ${subgroup}: ${why}`, evidence);
  }

  #record(outcome: GaloisStep['outcome'], subgroup: string, by: string, reason: string, evidence?: object): void {
    const transformation = transformationText(this.#search.transformations);
    this.steps.push({ by, outcome, group: this.name, subgroup, reason, transformation, ...evidence });
  }
}
