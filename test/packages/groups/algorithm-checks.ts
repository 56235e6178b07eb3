import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { centralizer } from '../../../packages/groups/backtrack/centralizer.ts';
import { intersection } from '../../../packages/groups/backtrack/intersection.ts';
import { normalizer } from '../../../packages/groups/backtrack/normalizer.ts';
import { setStabilizer } from '../../../packages/groups/backtrack/stabilizers.ts';
import { chiefSeries } from '../../../packages/groups/chief-series.ts';
import { complements } from '../../../packages/groups/complements.ts';
import { maximalSubgroups } from '../../../packages/groups/maximal/maximal-subgroups.ts';
import { checkNormal } from '../../../packages/groups/subgroup-checks.ts';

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

/** The orders of the six subgroups that the sample records, by their generators. Each must lie where it should. */
export function backtrackOrders(sample): string[] {
  const [G, H, K] = [sample.G, sample.H, sample.K].map((texts) => PermutationGroup.parse(texts, sample.degree));
  const found = [
    [K, intersection(G, K)],
    [G, setStabilizer(G, sample.set)],
    ...[normalizer, centralizer].flatMap((search) => [G, K].map((parent) => [parent, search(parent, H)])),
  ];
  return found.map(([parent, U]) => (U.isSubgroupOf(parent) && trueOrder(U) === U.order ? `${U.order}` : 'unsound'));
}

/** The orders of the chief factors, sorted as texts. Each term must be normal, and lie in the one before. */
export function chiefOrders(G: PermutationGroup): string[] {
  const series = chiefSeries(G);
  series.forEach((N) => checkNormal(G, N));
  const factor = (N: PermutationGroup, i: number): string =>
    N.isSubgroupOf(series[i]) ? `${series[i].order / trueOrder(N)}` : 'unsound';
  return series.slice(1).map(factor).sort();
}

/** How many of the classes that are found are complements indeed, and how many are found. */
export function complementCounts(G: PermutationGroup, N: PermutationGroup): number[] {
  const isComplement = (H: PermutationGroup): boolean =>
    H.isSubgroupOf(G) && trueOrder(H) * N.order === G.order && intersection(H, N).order === 1n;
  const found = complements(G, N);
  return [found.filter(isComplement).length, found.length];
}

/** Checks each algorithm on some groups of the sample against what GAP found. */
export function checkSample(isChosen: (degree: number) => boolean): void {
  const chosen = sampleOf('algorithm-sample').filter(({ degree }) => isChosen(degree));
  test.each(chosen)('group %#, of degree $degree, is as GAP finds it', (sample) => {
    const [G, N] = [sample.G, sample.N].map((texts) => PermutationGroup.parse(texts, sample.degree));
    expect(maximalShapes(G)).toEqual(sample.maximal.sort());
    expect(chiefOrders(G)).toEqual(sample.chief.sort());
    expect(complementCounts(G, N)).toEqual([sample.complements, sample.complements]);
    expect(backtrackOrders(sample)).toEqual(sample.orders);
  });
}

/** The groups of the sample past this degree are left to the sweep. */
export const MOST_QUICK_DEGREE = 20;
