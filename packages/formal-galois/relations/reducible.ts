import { isSolvable } from '../../groups/normal-subgroups.ts';
import type { Equation } from '../equation.ts';
import type { FormalGaloisGroup, FormalStep } from '../inquiry.ts';
import { decompositionGroup } from './decomposition-group.ts';
import { splittingTower } from './splitting-tower.ts';

/** The group of a reducible polynomial, which no table lists, from its ideal of relations. */
export function groupOfRelations<C>(equation: Equation<C>): FormalGaloisGroup {
  const { towerAt, factored } = splittingTower(equation);
  const group = decompositionGroup(equation.places.ask(towerAt));
  const step = (by: string, degree: number, reason: string): FormalStep => ({
    by,
    outcome: 'noted',
    degree,
    reason,
    candidates: [],
  });
  const degrees = equation.factors.map((factor) => factor.length - 1);
  const steps = [
    step('factorization', equation.degree, `The factors have the degrees ${degrees.join(', ')}.`),
    ...factored.map((degree) =>
      step('norm', degree, `A norm of degree ${degree} gives the relation of a further root.`),
    ),
  ];
  return {
    label: null,
    name: `intransitive group of order ${group.order}`,
    order: group.order,
    even: group.isEven(),
    solvable: isSolvable(group),
    transitive: false,
    primitive: false,
    group,
    steps,
  };
}
