import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { type Random, seededRandom } from '../../../foundation/random.ts';
import { areDistinctPolynomials } from '../../groups/invariant.ts';
import type { Program } from '../../groups/layers/families.ts';
import { PointTower } from '../../groups/layers/tower.ts';
import type { Context } from '../context.ts';
import { untilSeparated } from '../proof/containment.ts';
import type { ApproximateRoots, Conjugates, Invariants } from '../roots/approximate-roots.ts';
import type { GaloisStep } from '../steps.ts';
import { TschirnhausSearch } from '../tschirnhaus.ts';
import { transformationText } from '../wording.ts';

/** A descent under way: a group that is proven to hold the Galois group, the roots that it permutes, and the proof. */
export class DescentState<C> {
  readonly tower: PointTower;
  readonly context: Context<C>;
  readonly random: Random;
  readonly steps: GaloisStep[] = [];
  /** The name of the present group in the steps. */
  name: string;
  /** The name of the group that the cycle types point to, if they do. */
  likely: string | undefined;
  #roots: () => ApproximateRoots<C>;
  readonly #search: TschirnhausSearch;
  #count = 0;

  /** The roots, of factors of these degrees, are asked for when a step first needs them. */
  constructor(
    group: PermutationGroup,
    name: string,
    degrees: readonly number[],
    roots: () => ApproximateRoots<C>,
    context: Context<C>,
  ) {
    [this.tower, this.name, this.#roots, this.context] = [new PointTower(group), name, roots, context];
    this.random = seededRandom(context.control?.seed);
    this.#search = new TschirnhausSearch(degrees, context.schedule, context.control);
  }

  /** The present group, on the roots and the derived points. */
  get group(): PermutationGroup {
    return this.tower.group;
  }

  /** The first answer that `attempt` gives on images of the roots. It gives none while values cannot be told apart. */
  untilSeparated<T>(attempt: (roots: ApproximateRoots<C>, bits: number) => T | undefined): T {
    const roots = this.#roots();
    const { answer, images } = untilSeparated(roots, this.#search, roots.firstLook, attempt);
    this.#roots = () => images;
    return answer;
  }

  /** The values at some roots of invariants in all the points. */
  conjugates(roots: ApproximateRoots<C>, { size, areAlike, members, permute }: Invariants): Conjugates<C> {
    return roots.conjugates({
      size,
      areAlike,
      members: (chosen) => this.#onRoots(members(chosen)),
      permute: permute && ((g) => permute(this.tower.extend(g))),
    });
  }

  /** Whether the outputs of a program in all the points are seen to be distinct polynomials over the base field. */
  areDistinct(program: Program): boolean {
    return areDistinctPolynomials(
      this.#onRoots(program),
      this.tower.variables,
      this.context.ground.ring.characteristic,
    );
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

  #onRoots(program: Program): Program {
    return (R, at) => program(R, this.tower.values(R, at));
  }

  #record(outcome: GaloisStep['outcome'], subgroup: string, by: string, reason: string, evidence?: object): void {
    const transformation = transformationText(this.context.ground, this.#search.transformations);
    this.steps.push({ by, outcome, group: this.name, subgroup, reason, transformation, ...evidence });
  }
}
