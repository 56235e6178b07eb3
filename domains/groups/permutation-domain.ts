import { Group } from '../../categories/basic/group.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { formatPermutation } from './cycle-notation.ts';
import type { PermutationGroup } from './permutation-group.ts';
import { compose, identity, invert, type Permutation, samePermutation } from './permutation.ts';

/** A permutation group as a domain of the category `Group`. */
export interface PermutationDomain extends Group<Permutation> {
  readonly group: PermutationGroup;
}

/** The elements of `group` under composition: in `mul(a, b)`, b acts first. */
export function PermutationDomain(group: PermutationGroup, name?: string): PermutationDomain {
  const domain = Group.define<Permutation>({
    name: name ?? `PermutationGroup(${group.degree}, [${group.generators.map(formatPermutation).join(', ')}])`,
    one: identity(group.degree),
    mul: compose,
    inverse: invert,
    equals: samePermutation,
    random: (source) => group.random(source),
    toExpression: (a) => Expression.literal(formatPermutation(a)),
  });
  return { ...domain, group };
}
