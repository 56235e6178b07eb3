import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { PermutationDomain } from '../../domains/groups/permutation-domain.ts';
import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { alternatingGroup, symmetricGroup } from '../../domains/groups/symmetric-groups.ts';
import { InvariantPolynomials } from '../../domains/symmetric/invariant-polynomials.ts';
import { SymmetricPolynomials } from '../../domains/symmetric/symmetric-polynomials.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { labelledGroup } from '../../packages/groups/labels/label.ts';
import type { Binding } from '../binding.ts';
import { bindDomain, Parameter } from '../domain-constructor.ts';
import { itemsOf } from '../type-expression.ts';

const degree = Parameter.count('degree');
const generators = Parameter.texts('generators');
const ring = Parameter.domain(CommutativeRing);
const generatedBy = (n: number, texts: readonly string[]): PermutationGroup =>
  PermutationGroup.parse(texts, n, { variables: n });

const sizes: Parameter<number[]> = {
  description: 'n or [sizes]',
  read(argument, context) {
    const items = argument.text.startsWith('[') ? itemsOf(argument) : [argument];
    const counts = items.map((item) => Parameter.size('number of variables').read(item, context));
    checkLimit(
      'variables',
      counts.reduce((sum, count) => sum + count, 0),
      'the number of variables',
      context.limits,
    );
    return counts;
  },
};

function tabulated(label: string): PermutationDomain {
  const standard = labelledGroup(label);
  return PermutationDomain(standard.group, `TransitiveGroup(${standard.label})`);
}

/** Permutation groups, and the polynomials that they leave unchanged. */
export const bindings: readonly Binding[] = [
  bindDomain(
    'SymmetricGroup',
    [degree],
    (n) => PermutationDomain(symmetricGroup(n), `SymmetricGroup(${n})`),
    'SymmetricGroup(5)',
  ),
  bindDomain(
    'AlternatingGroup',
    [degree],
    (n) => PermutationDomain(alternatingGroup(n), `AlternatingGroup(${n})`),
    'AlternatingGroup(6)',
  ),
  bindDomain('TransitiveGroup', [Parameter.text('label')], tabulated, 'TransitiveGroup(8T18)'),
  bindDomain(
    'PermutationGroup',
    [degree, generators],
    (n, texts) => PermutationDomain(generatedBy(n, texts)),
    'PermutationGroup(4, [(1,2,3,4), (1,3)])',
  ),
  bindDomain(
    'SymmetricPolynomials',
    [ring, sizes],
    (R, counts) => SymmetricPolynomials(R, counts),
    'SymmetricPolynomials(Integer, 3)',
  ),
  bindDomain(
    'InvariantPolynomials',
    [ring, degree, generators],
    (R, n, texts) => InvariantPolynomials(R, generatedBy(n, texts)),
    'InvariantPolynomials(Integer, 4, [(1,2,3,4)])',
  ),
];
