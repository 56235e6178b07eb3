// A primitive group whose socle has several simple factors acts faithfully on the orbits of the products of all factors
// but one. There it is imprimitive, and each factor moves the points of one block alone.
import { onTuples, Orbit, orbitsOn, sortPoints } from '../../../domains/groups/orbit.ts';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { listKey } from '../../../foundation/list-key.ts';
import { type PermutedFamily, setFamily, tupleFamily } from './families.ts';

/** Carries a list of places in the first block to the points of another. */
export type BlockCopy = (places: readonly number[]) => number[];

/** Those orbits, in every block. `P` is the group on the first block, and `factors` are those of its socle. */
export function coordinateFamily(
  P: PermutationGroup,
  factors: readonly PermutationGroup[],
  copies: readonly BlockCopy[],
): PermutedFamily {
  const others = factors.map(
    (T) =>
      new PermutationGroup(
        P.degree,
        factors.flatMap((other) => (other === T ? [] : other.generators)),
      ),
  );
  // In a product action, the sets on which one coordinate is constant.
  if (!others[0].isTransitive()) {
    return setFamily(copies.flatMap((copy) => others.flatMap((C) => C.orbits().map((set) => sortPoints(copy(set))))));
  }
  // A diagonal action is that of T x T on T, from both sides. The orbits on pairs are the graphs of the translations.
  const [, second] = P.stabilizer(0)
    .orbits()
    .sort((a, b) => a.length - b.length);
  const pairs = Orbit.of(P, [0, second[0]], onTuples).values;
  const graphs = others.flatMap((C) => orbitsOn(C, pairs, onTuples).map(({ values }) => values));
  const classes = copies.flatMap((copy) => graphs.map((graph) => graph.map(copy)));
  // A pair lies in two graphs, so it takes all of them to tell a graph.
  const key = (graph: readonly (readonly number[])[]): string => String(graph.map(listKey).sort());
  const numbers = new Map(classes.map((graph, i) => [key(graph), i]));
  return {
    ...tupleFamily(classes),
    permute: (g) => classes.map((graph) => numbers.get(key(graph.map((pair) => onTuples.act(g, pair))))!),
  };
}
