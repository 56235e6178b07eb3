import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { type PolynomialControl, workingRing } from '../../categories/polynomials/representation.ts';
import type { Field } from '../../categories/rings/field.ts';
import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { fromCycles } from '../../domains/groups/permutation.ts';
import { DistributedMultivariatePolynomial } from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { orbitsUnder } from '../../domains/symmetric/monomial-orbits.ts';
import type { Control } from '../../foundation/control.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { indexedNames } from '../../foundation/names.ts';
import { elementarySymmetric } from '../symmetric/elementary.ts';
import { blockTree, type BlockTree, coloursOf } from './block-fan.ts';
import { chambersOf } from './chambers.ts';
import { secondaryMonomials } from './garsia-stanton.ts';
import type { FundamentalInvariants } from './least-degrees.ts';
import { primitiveTerms, proofField } from './residue-field.ts';

/** One tree for each orbit: of its blocks, or flat for the elementary symmetric polynomials. */
export function treesOf(G: PermutationGroup, useBlocks: boolean, control?: Control): BlockTree[] {
  const orbits = G.orbits();
  // This holds whatever the blocks are, and refuses a large degree before anything is known of the group.
  const fewest = Math.max(...orbits.map(({ length }) => 2 ** Math.floor(length / 2)));
  checkLimit('terms', fewest, 'a lower bound on the terms of the primary invariants', control?.limits);
  const trees = orbits.map((orbit) => (useBlocks ? blockTree(G, orbit) : orbit));
  const terms = trees.flatMap(coloursOf).reduce((sum, { vertexCount }) => sum + vertexCount, 0n);
  checkLimit('terms', terms, 'the number of terms of the primary invariants', control?.limits);
  return trees;
}

/** The number of secondary invariants over the primary invariants of the trees. */
export function rankOver(G: PermutationGroup, trees: readonly BlockTree[]): bigint {
  return trees.flatMap(coloursOf).reduce((product, { degree }) => product * BigInt(degree), 1n) / G.order;
}

/** The order of the subgroup that the transpositions generate. Secondary invariants tend to be fixed by no more. */
function reflectionOrder(G: PermutationGroup): bigint {
  const swaps = (p: number, q: number): boolean => q < p && G.contains(fromCycles(G.degree, [[q, p]]));
  const factors = G.orbits().flatMap((orbit) => orbit.map((p) => orbit.filter((q) => swaps(p, q)).length + 1));
  return factors.reduce((order, factor) => order * BigInt(factor), 1n);
}

/** The sums of the vertices of each colour, by the arithmetic of a ring. */
function nestedElementary<P, C>(ring: PolynomialCategory<P, C>, tree: BlockTree, control?: Control): P[] {
  if (typeof tree === 'number') return [ring.variable(tree)];
  const parts = tree.map((part) => nestedElementary(ring, part, control));
  const ofColour = (j: number): P[] => parts.map((part) => part[j]);
  return parts[0].flatMap((_, j) => elementarySymmetric(ring, ofColour(j), control));
}

/** Fundamental invariants of a permutation group over block trees. All their coefficients are 1. */
export function blockInvariants<C>(
  group: LinearGroup<C>,
  trees: readonly BlockTree[],
  control?: PolynomialControl,
): FundamentalInvariants<C> {
  const { field: K, permutations: G } = group;
  const limits = control?.limits;
  const rank = rankOver(G, trees);
  checkLimit('secondaryInvariants', rank, 'the number of secondary invariants', limits);
  const estimate = ((rank - 1n) * G.order) / reflectionOrder(G);
  checkLimit('terms', estimate, 'the expected number of terms of the secondary invariants', limits);

  const orbits = orbitsUnder(G);
  const F: Field<unknown> = K.characteristic === 0n ? proofField() : K;
  const leaders = secondaryMonomials(F, chambersOf(trees, orbits, control), control);
  const terms = leaders.reduce((sum, a) => sum + G.order / orbits.classify(a).stabilizerOrder, 0n);
  checkLimit('terms', terms, 'the number of terms of the secondary invariants', limits);

  const { ring: P } = workingRing(DistributedMultivariatePolynomial(K, indexedNames('x', G.degree)), control);
  const orbitSum = (a: Exponents): readonly Term<C>[] =>
    control?.representation
      ? primitiveTerms(K, P.terms(group.reynolds(P, P.monomial(K.one, a))))
      : orbits.members(a).map((exponents) => ({ coefficient: K.one, exponents }));
  const primary = trees.flatMap((tree) => nestedElementary(P, tree, control));
  return { primary: primary.map((p) => P.terms(p)), secondary: leaders.map(orbitSum) };
}
