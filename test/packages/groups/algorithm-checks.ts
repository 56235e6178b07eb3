import { readFileSync } from 'node:fs';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { maximalSubgroups } from '../../../packages/groups/maximal/maximal-subgroups.ts';

/** The lines that a GAP script of this folder wrote. */
export const sampleOf = (name: string) =>
  readFileSync(`test/packages/groups/${name}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The order that the generators give, whatever order the group was told. */
export const trueOrder = (H: PermutationGroup): bigint => new PermutationGroup(H.degree, H.generators).order;

/** The index and the orbit lengths of each class of maximal subgroups, as GAP's scripts print them. */
export function maximalShapes(G: PermutationGroup): string[] {
  const shape = (M: PermutationGroup): string => {
    const lengths = M.orbits().map(({ length }) => length);
    const isSound = M.isSubgroupOf(G) && trueOrder(M) === M.order;
    return isSound ? `${G.order / M.order}:${lengths.sort((a, b) => a - b).join('+')}` : 'unsound';
  };
  return maximalSubgroups(G).map(shape).sort();
}
