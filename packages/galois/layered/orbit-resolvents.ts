// The irreducible factors of a square-free resolvent are the orbits of the Galois group on its roots.
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { checkpoint } from '../../../foundation/control.ts';
import { completingOrder } from '../../groups/backtrack/completing-order.ts';
import { colourStabilizer, graphStabilizer } from '../../groups/backtrack/stabilizers.ts';
import { onFirstPoints, withPoints } from '../../groups/layers/tower.ts';
import { PairOrbits } from '../../groups/pair-orbits.ts';
import { type FamilyResolvent, resolventOfSets } from './family-resolvents.ts';
import type { DescentState } from './state.ts';

/**
 * Moves to the subgroup that has the Galois group's orbits on a family, and tells whether that is a smaller one.
 * `stabilizer` gives the elements of a group that keep some members. Most factors need not be matched with their roots,
 * since the stabilizer of the first few already has the right number of orbits.
 */
function matchOrbits<C>(
  state: DescentState<C>,
  { family, values, polynomial }: FamilyResolvent<C>,
  what: string,
  stabilizer: (G: PermutationGroup, chosen: readonly number[]) => PermutationGroup,
): boolean {
  const { control, ground } = state.context;
  const factors = ground.factorize(polynomial).toSorted((a, b) => a.length - b.length);
  const orbitsOf = (G: PermutationGroup): number[][] =>
    new PermutationGroup(family.size, G.generators.map(family.permute)).orbits();
  let H = state.group;
  let orbits = orbitsOf(H);
  const matched = new Set<number>();
  for (const [k, factor] of factors.entries()) {
    if (orbits.length === factors.length) break;
    checkpoint(control, 'matching factors with their roots', k, factors.length);
    const degree = factor.length - 1;
    const open = orbits.filter(
      (orbit) => !matched.has(orbit[0]) && (orbit.length === degree || orbit.length >= 2 * degree),
    );
    const own = values.rootsOf(factor, open.flat());
    for (const i of own) matched.add(i);
    if (open.some((orbit) => orbit.length === degree && orbit.includes(own[0]))) continue;
    H = stabilizer(H, own);
    orbits = orbitsOf(H);
  }

  const degrees = factors.map(({ length }) => length - 1);
  const evidence = { resolventDegree: family.size, degrees };
  const resolvent = `the square-free resolvent of ${what}, of degree ${family.size},`;
  const found = degrees.length === 1 ? 'is irreducible' : `has irreducible factors of degrees ${degrees.join(', ')}`;
  const isSmaller = H !== state.group;
  if (isSmaller)
    state.enter(H, 'resolvent factor', `${resolvent} ${found}, and this group keeps the roots of each.`, evidence);
  else state.exclude('a subgroup with more orbits', 'resolvent factor', `${resolvent} ${found}.`, evidence);
  return isSmaller;
}

/**
 * Makes the orbits of the group on a family those of the Galois group, and tells whether the group shrank. The search
 * for the stabilizer of some members starts at the points that `base` gives for them.
 */
export function settleFamily<C>(
  state: DescentState<C>,
  resolvent: FamilyResolvent<C>,
  what: string,
  base: (chosen: readonly number[]) => readonly number[],
): boolean {
  const { family } = resolvent;
  return matchOrbits(state, resolvent, what, (G, chosen) => {
    const colours = Array<number>(G.degree + family.size).fill(0);
    for (const i of chosen) colours[G.degree + i] = 1;
    const acting = withPoints(G, family.size, family.permute);
    return onFirstPoints(colourStabilizer(acting, colours, base(chosen), state.context.control), G.degree);
  });
}

/** The same for some sets of points of one size, each ascending, that the group permutes. */
export function settleSets<C>(state: DescentState<C>, sets: readonly (readonly number[])[], what: string): boolean {
  return settleFamily(state, resolventOfSets(state, sets), what, (chosen) =>
    completingOrder(chosen.map((i) => sets[i])),
  );
}

/** The same for some pairs of points, each ascending, that the group permutes. */
export function settlePairs<C>(state: DescentState<C>, pairs: readonly (readonly number[])[], what: string): boolean {
  return matchOrbits(state, resolventOfSets(state, pairs), what, (G, chosen) => {
    const colours = identity(G.degree).map(() => Array<number>(G.degree).fill(0));
    // The orbits of G cost it nothing, and tell the search what G keeps.
    [...new PairOrbits(G, G.degree).orbits, chosen.map((i) => pairs[i])].forEach((orbit, colour) => {
      for (const [a, b] of orbit) colours[a][b] = colours[b][a] = colour + 1;
    });
    return graphStabilizer(G, colours, [...new Set(pairs.flat())], state.context.control);
  });
}
