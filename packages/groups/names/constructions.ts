// Permutation groups in their usual actions, each with its order.
import { onTuples, Orbit } from '../../../domains/groups/orbit.ts';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { fromCycles, identity, type Permutation, sideBySide } from '../../../domains/groups/permutation.ts';
import type { Limits } from '../../../foundation/limits.ts';

/** C_n on n points. */
export function cyclicGroup(n: number): PermutationGroup {
  return new PermutationGroup(n, [fromCycles(n, [identity(n)])], BigInt(n));
}

/** The order of a unit modulo m, or 0 for a residue that is no unit. */
export function orderModulo(u: number, m: number): number {
  for (let k = 1, power = u % m; k < m; k++, power = (power * u) % m) if (power === 1) return k;
  return 0;
}

/** Cm:Ck, where Ck multiplies by the unit u. It acts on the residues modulo m, and on k more points if it needs them. */
export function semidirectProduct(m: number, k: number, u: number): PermutationGroup {
  const extra = orderModulo(u, m) === k ? 0 : k;
  const shift = sideBySide([fromCycles(m, [identity(m)]), identity(extra)]);
  const scaling = sideBySide([identity(m).map((x) => (u * x) % m), fromCycles(extra, [identity(extra)])]);
  return new PermutationGroup(m + extra, [shift, scaling], BigInt(m * k));
}

/** The dicyclic group of order 4m, on its own elements a^i b^j. */
export function dicyclicGroup(m: number): PermutationGroup {
  const n = 2 * m;
  const turn = fromCycles(n, [identity(n)]);
  const b = identity(2 * n).map((i) => (i < n ? n + ((n - i) % n) : (2 * n + m - i) % n));
  return new PermutationGroup(2 * n, [sideBySide([turn, turn]), b], BigInt(2 * n));
}

/** The generators of B, moving blocks of `size` consecutive points as wholes. */
const movingBlocks = (B: PermutationGroup, size: number): Permutation[] =>
  B.generators.map((b) => b.flatMap((block) => identity(size).map((i) => block * size + i)));

/** A x B on the pairs of their points. */
export function productOnPairs(A: PermutationGroup, B: PermutationGroup): PermutationGroup {
  const inside = A.generators.map((a) => sideBySide(identity(B.degree).map(() => a)));
  return new PermutationGroup(A.degree * B.degree, [...inside, ...movingBlocks(B, A.degree)], A.order * B.order);
}

/** A wr B, on one copy of the points of A for each point of B. */
export function wreathProduct(A: PermutationGroup, B: PermutationGroup): PermutationGroup {
  const inside = B.orbits().flatMap(([first]) =>
    A.generators.map((a) => sideBySide(identity(B.degree).map((block) => (block === first ? a : identity(A.degree))))),
  );
  const order = A.order ** BigInt(B.degree) * B.order;
  return new PermutationGroup(A.degree * B.degree, [...inside, ...movingBlocks(B, A.degree)], order);
}

/** The group on its own elements. */
export function regularAction(G: PermutationGroup, limits?: Partial<Limits>): PermutationGroup {
  const { size, moves } = Orbit.of(G, identity(G.degree), onTuples, limits);
  return new PermutationGroup(size, moves, G.order);
}
