import type { Decimals } from '../../domains/complex/notation.ts';
import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import type { Permutation } from '../../domains/groups/permutation.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { isPrimitive } from '../groups/blocks.ts';
import { imageOn, isGiant, singly } from '../groups/induced-actions.ts';
import { isLabelled, labelOf } from '../groups/labels/label.ts';
import { isSolvable } from '../groups/normal-subgroups.ts';
import { isTabulated, type TransitiveGroup } from '../groups/transitive-group.ts';
import type { GaloisStep } from './steps.ts';

/** A permutation group with the facts that a reader asks about first. */
export interface NamedGroup {
  /** Such as "5T3". It is null for an intransitive group, and past the table. */
  readonly label: string | null;
  readonly name: string;
  readonly order: bigint;
  readonly even: boolean;
  readonly solvable: boolean;
  readonly transitive: boolean;
  readonly primitive: boolean;
  readonly group: PermutationGroup;
}

/** A Galois group with its proof, as every method returns it. Its points are the distinct roots. */
export interface ProvenGaloisGroup extends NamedGroup {
  readonly steps: readonly GaloisStep[];
  /** The root at each point, from a method that computes roots. Without them, the group is known up to conjugacy. */
  readonly roots?: readonly Decimals[];
  /** Over a finite field, that of Frobenius. */
  readonly cycleType?: readonly number[];
}

/** The group of an irreducible factor. */
export interface FactorGroup {
  readonly named: NamedGroup;
  /** The order of the factor's roots in which that group acts on them. */
  readonly order: Permutation;
  /** Whether its steps say at which images of the roots the invariants are evaluated. */
  readonly statesModel: boolean;
  /** Set if the group is only likely, and known up to conjugacy: `order` then means nothing. */
  readonly isGuess?: boolean;
  /** The proof, with the roots numbered from `offset`. */
  steps(offset: number): GaloisStep[];
}

/** The facts about a group of the table, in its standard form or in a conjugate one. */
export function namedGroup(standard: TransitiveGroup, group: PermutationGroup = standard.group): NamedGroup {
  const { label, name, order, solvable, primitive } = standard;
  return { label, name, order, even: group.isEven(), solvable, transitive: true, primitive, group };
}

/** A transitive group as a factor of a product: by its label, except that S_n and A_n go by name past degree 15. */
export function shortName({ label, name, group }: NamedGroup): string {
  return label === null || (!isTabulated(group.degree) && isGiant(group)) ? name : label;
}

/** The facts about the group of a reducible polynomial, given the groups of its irreducible factors. */
export function namedProduct(group: PermutationGroup, parts: readonly NamedGroup[]): NamedGroup {
  const moving = parts.filter((part) => part.group.degree > 1);
  const index = parts.reduce((product, { order }) => product * order, 1n) / group.order;
  const product = moving.map(shortName).join(' x ') || '1';
  return {
    label: null,
    name: index === 1n ? product : `subdirect product of index ${index} in ${product}`,
    order: group.order,
    even: group.isEven(),
    solvable: parts.every(({ solvable }) => solvable),
    transitive: false,
    primitive: false,
    group,
  };
}

/** The facts about any group, computed from its generators. */
export function namedByGenerators(group: PermutationGroup): NamedGroup {
  const transitive = group.isTransitive();
  const labelled = transitive && isLabelled(group.degree) ? labelOf(group) : undefined;
  return {
    label: labelled?.label ?? null,
    name: labelled?.name ?? `a group on ${group.degree} points`,
    order: group.order,
    even: group.isEven(),
    solvable: isSolvable(group),
    primitive: isPrimitive(group),
    transitive,
    group,
  };
}

/** The facts about a group whose orbits are the roots of the irreducible factors. */
export function namedByOrbits(group: PermutationGroup): NamedGroup {
  if (group.isTransitive()) return namedByGenerators(group);
  const parts = group.orbits().map((orbit) => namedByGenerators(imageOn(group, singly(orbit))));
  return namedProduct(
    group,
    parts.sort((a, b) => Number(b.order - a.order)),
  );
}

/** Refuses a polynomial that has no root. */
export function checkNotConstant(f: readonly unknown[]): void {
  if (f.length < 2) throw new InvalidError('a constant has no roots to permute, so it has no Galois group');
}
