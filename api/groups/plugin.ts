import { PermutationDomain } from '../../domains/groups/permutation-domain.ts';
import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { alternatingGroup, symmetricGroup } from '../../domains/groups/symmetric-groups.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { transitiveGroup } from '../../packages/groups/transitive-group.ts';
import type { Binding } from '../../registry/binding.ts';
import { bindDomain, Parameter } from '../../registry/domain-constructor.ts';
import { errorAt, itemsOf } from '../../registry/type-expression.ts';
import { bindOperation } from '../jobs/operations.ts';
import { groupOperation } from './operation.ts';

const degree: Parameter<number> = {
  description: 'degree',
  read(argument, context) {
    const n = Parameter.size('degree').read(argument, context);
    checkLimit('variables', n, 'the number of points', context.limits);
    return n;
  },
};

const generators: Parameter<readonly string[]> = {
  description: '[generators]',
  read(argument) {
    if (!argument.text.startsWith('['))
      throw errorAt(argument, 'expected a list of permutations, such as [(1,2,3), (1,2)]');
    return itemsOf(argument).map(({ text }) => text);
  },
};

function tabulated(label: string): PermutationDomain {
  const standard = transitiveGroup(label);
  return PermutationDomain(standard.group, `TransitiveGroup(${standard.label})`);
}

export const bindings: readonly Binding[] = [
  bindOperation('group', { reads: ['group', 'generators', 'degree'] }, (_, job) => groupOperation(job)),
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
    (n, texts) => PermutationDomain(PermutationGroup.parse(texts, n, { variables: n })),
    'PermutationGroup(4, [(1,2,3,4), (1,3)])',
  ),
];
