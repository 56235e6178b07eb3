import { PermutationGroup } from '../../../../domains/groups/permutation-group.ts';
import { LimitError, UnsupportedError } from '../../../../foundation/errors.ts';
import { checkLimit } from '../../../../foundation/limits.ts';
import { directProduct } from '../../../groups/direct-product.ts';
import { namedProduct } from '../../galois-group.ts';
import type { Equation } from '../equation.ts';
import type { FormalGaloisGroup, FormalStep } from '../inquiry.ts';
import { decompositionGroup } from './decomposition-group.ts';
import { splittingField } from './splitting-field.ts';

const noted = (by: string, degree: number, reason: string): FormalStep => ({
  by,
  outcome: 'noted',
  degree,
  reason,
  candidates: [],
});

/** The group of a reducible polynomial, which no table lists. `parts` are the groups of its factors. */
export function groupOfProduct<C>(equation: Equation<C>, parts: readonly FormalGaloisGroup[]): FormalGaloisGroup {
  const { degree: n, places, control } = equation;
  const degrees = parts.map(({ group }) => group.degree);
  const moving = parts.filter(({ order }) => order > 1n);
  const steps = [
    noted('factorization', n, `The factors have the degrees ${degrees.join(', ')}.`),
    ...moving.flatMap((part) => part.steps),
  ];
  if (moving.length <= 1) {
    const [{ group }] = moving.length > 0 ? moving : parts;
    return { ...namedProduct(directProduct(group, new PermutationGroup(n - group.degree, [])), parts), steps };
  }
  try {
    for (const { order } of moving)
      checkLimit('splittingDegree', order, "the order of a factor's group", control?.limits);
    const { quotientAt, factored } = splittingField(equation);
    const norms = factored.map((degree) =>
      noted('norm', degree, `A norm of degree ${degree} gives the relation of a further root.`),
    );
    return { ...namedProduct(decompositionGroup(places.ask(quotientAt)), parts), steps: [...steps, ...norms] };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new UnsupportedError(
      `the formal methods build the splitting field of a reducible polynomial, and ${error.message}; over Q, the method stauduhar needs no such field`,
    );
  }
}
