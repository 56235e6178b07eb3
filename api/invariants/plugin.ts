import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { InvariantPolynomials } from '../../domains/symmetric/invariant-polynomials.ts';
import { SymmetricPolynomials } from '../../domains/symmetric/symmetric-polynomials.ts';
import { checkLimit } from '../../foundation/limits.ts';
import type { Binding } from '../../registry/binding.ts';
import { type ArgumentContext, bindDomain, Parameter } from '../../registry/domain-constructor.ts';
import { itemsOf, type Span } from '../../registry/type-expression.ts';
import { bindOperation } from '../jobs/operations.ts';
import { INVARIANTS_FIELDS, invariantsOperation } from './invariants.ts';
import { answerSymmetric, symmetricOptions } from './symmetric.ts';

const ring = Parameter.domain(CommutativeRing);

const itemsOrItself = (argument: Span): Span[] => (argument.text.startsWith('[') ? itemsOf(argument) : [argument]);

function readSizes(argument: Span, context: ArgumentContext): number[] {
  const sizes = itemsOrItself(argument).map((item) => Parameter.size('number of variables').read(item, context));
  checkLimit(
    'variables',
    sizes.reduce((sum, size) => sum + size, 0),
    'the number of variables',
    context.limits,
  );
  return sizes;
}

function readDegree(argument: Span, context: ArgumentContext): number {
  const degree = Parameter.size('degree').read(argument, context);
  checkLimit('variables', degree, 'the number of variables', context.limits);
  return degree;
}

const readTexts = (argument: Span): string[] => itemsOrItself(argument).map(({ text }) => text);

export const bindings: readonly Binding[] = [
  bindDomain(
    'SymmetricPolynomials',
    [ring, { description: 'n or [sizes]', read: readSizes }],
    (R, sizes) => SymmetricPolynomials(R, sizes),
    'SymmetricPolynomials(Integer, 3)',
  ),
  bindDomain(
    'InvariantPolynomials',
    [ring, { description: 'degree', read: readDegree }, { description: '[generators]', read: readTexts }],
    (R, n, texts) => InvariantPolynomials(R, PermutationGroup.parse(texts, n, { variables: n })),
    'InvariantPolynomials(Integer, 4, [(1,2,3,4)])',
  ),
  bindOperation(
    'symmetric',
    { reads: ['polynomial', 'basis', 'variables', 'modulus', 'field', 'ring'], refuses: ['group', 'generators'] },
    (registry, job) => answerSymmetric(registry, job.text('polynomial'), symmetricOptions(job)),
  ),
  bindOperation('invariants', INVARIANTS_FIELDS, invariantsOperation),
];
