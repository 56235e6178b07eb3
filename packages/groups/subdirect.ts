import { binaryPower } from '../../categories/basic/iteration.ts';
import { type Action, orbitsOn } from '../../domains/groups/orbit.ts';
import { PermutationGroup, spannedByDraws } from '../../domains/groups/permutation-group.ts';
import {
  compose,
  conjugate,
  identity,
  onRun,
  type Permutation,
  permutationOrder,
  sideBySide,
} from '../../domains/groups/permutation.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { listKey } from '../../foundation/list-key.ts';
import { seededRandom } from '../../foundation/random.ts';
import { leftCosets, onCosets } from './cosets.ts';
import { findSeed } from './invariant-search.ts';
import type { LinearForm } from './linear-forms.ts';
import { MaximalSubgroup } from './maximal-subgroup.ts';
import { maximalNormalSubgroups } from './normal-subgroups.ts';

/** A maximal subgroup that no table holds. Its invariant is searched for when it is needed. */
class FoundSubgroup extends MaximalSubgroup {
  readonly parent: PermutationGroup;
  readonly group: PermutationGroup;
  readonly #control: Control | undefined;
  #seed: readonly LinearForm[] | undefined;

  constructor(parent: PermutationGroup, group: PermutationGroup, control?: Control) {
    super();
    [this.parent, this.group, this.#control] = [parent, group, control];
  }

  get seed(): readonly LinearForm[] {
    return (this.#seed ??= findSeed(this.parent, this.group, this.#control));
  }
}

/** The group that G induces on the points from `start` to before `end`, which it must keep. */
export function restriction(G: PermutationGroup, start: number, end: number): PermutationGroup {
  return new PermutationGroup(
    end - start,
    G.generators.map((g) => onRun(g, start, end)),
  );
}

/** The group that acts as A on the first points, and independently as B on the others. */
export function directProduct(A: PermutationGroup, B: PermutationGroup): PermutationGroup {
  const generators = [
    ...A.generators.map((a) => sideBySide([a, identity(B.degree)])),
    ...B.generators.map((b) => sideBySide([identity(A.degree), b])),
  ];
  return new PermutationGroup(A.degree + B.degree, generators, A.order * B.order);
}

/**
 * G keeps the points before `split` and those from it on, inducing groups A and B there. This yields one from each
 * conjugacy class of the maximal subgroups that still induce all of A and of B.
 *
 * Let N be the subgroup that is trivial on the first part. Such a subgroup H meets N in an M that B normalizes, and H is
 * maximal exactly when M is maximal among those (Goursat). So H is a complement to the chief factor N/M, found by
 * multiplying each generator of G by a suitable element of N. The elements of N are listed.
 */
export function* maximalSubdirectSubgroups(
  G: PermutationGroup,
  split: number,
  control?: Control,
): Generator<MaximalSubgroup> {
  const N = G.stabilizer(...identity(split));
  const generators = fewGenerators(G);
  const spans = generators.map((_, k) =>
    restriction(new PermutationGroup(G.degree, generators.slice(0, k + 1)), 0, split),
  );
  const [A, B] = [restriction(G, 0, split), restriction(G, split, G.degree)];

  for (const M of maximalNormalSubgroups(G, N, control?.limits)) {
    if (A.order % (B.order / M.order) !== 0n) continue;
    const cosets = onCosets(M);
    const one = identity(G.degree);
    const byConjugation: Action<Permutation> = { act: (g, a) => cosets.act(one, conjugate(a, g)), key: listKey };
    const multipliers = leftCosets(N, M, control?.limits);
    // A power that is trivial on the first part lies in N, so it has to lie in M.
    const powerFits = (a: Permutation): boolean =>
      M.contains(binaryPower(compose, one, a, permutationOrder(a.slice(0, split))));

    // Choices that an element of N carries to each other, while it fixes the earlier ones, give conjugate subgroups.
    const extend = function* (chosen: Permutation[], fixing: PermutationGroup): Generator<PermutationGroup> {
      checkpoint(control, 'listing subdirect products');
      const k = chosen.length;
      const lifts = multipliers
        .map((n) => cosets.act(generators[k], n))
        .filter((a) => powerFits(a) && chosen.every((b) => powerFits(compose(a, b))));
      for (const orbit of orbitsOn(fixing, lifts, byConjugation)) {
        const next = [...chosen, orbit.values[0]];
        const H = new PermutationGroup(G.degree, [...next, ...M.generators]);
        if (H.order !== spans[k].order * M.order) continue;
        if (next.length === generators.length) yield H;
        else yield* extend(next, orbit.size === 1 ? fixing : orbit.stabilizer());
      }
    };
    for (const H of extend([], N)) {
      if (restriction(H, split, G.degree).order === B.order) yield new FoundSubgroup(G, H, control);
    }
  }
}

/** Random elements, each outside the span of those before, until they generate the group. */
export function fewGenerators(G: PermutationGroup): readonly Permutation[] {
  const random = seededRandom();
  const span = spannedByDraws(G.degree, G.order, () => G.random(random));
  return span.generators.length < G.generators.length ? span.generators : G.generators;
}
