import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { isProven } from '../../packages/galois/steps.ts';
import type { Registry } from '../../registry/registry.ts';
import { type Answer, over, printable } from '../jobs/answer.ts';
import type { Job } from '../jobs/job.ts';
import { solverFor } from './operation.ts';
import { fieldOf, readProblems } from './problem.ts';
import type { GaloisProblem } from './slots.ts';

/** Whether two splitting fields meet only in the base field. */
export interface DisjointAnswer extends Answer {
  readonly disjoint: boolean;
  /** The degrees of the two splitting fields. */
  readonly orders: readonly bigint[];
  /** The degree of the field that they generate. */
  readonly compositum: bigint;
  /** The degree of the field that they share. */
  readonly intersection: bigint;
  /** Whether the three groups are proven. It can be false only if `proof` was. */
  readonly proven: boolean;
}

function productOf([f, g]: readonly GaloisProblem[]): GaloisProblem {
  const [p, q] = [f.polynomial, g.polynomial];
  if (p.unknown !== q.unknown)
    throw new InvalidError(`the polynomials must have one unknown, not ${p.unknown} and ${q.unknown}`);
  const expression = Expression.product([p.expression, q.expression]);
  return {
    ...f,
    polynomial: { ...p, expression, names: [...new Set([...p.names, ...q.names])] },
  };
}

/** Answers a `disjoint` job: the fields are linearly disjoint when the orders multiply (Colin, Lemma 7.4). */
export function disjointOperation(registry: Registry, job: Job): DisjointAnswer {
  const texts = job.texts('polynomials');
  if (texts.length !== 2) throw new InvalidError(`"polynomials" must hold two polynomials, not ${texts.length}`);
  const [problems] = readProblems(registry, job, texts);
  const groups = [...problems, productOf(problems)].map(solverFor(registry, job));
  const [first, second, compositum] = groups.map(({ order }) => order);
  const proven = groups.every(({ steps }) => isProven(steps));
  const intersection = (first * second) / compositum;
  const disjoint = intersection === 1n;
  const verdict = disjoint ? 'linearly disjoint' : 'not linearly disjoint';
  const answer = printable(
    { disjoint, orders: [first, second], compositum, intersection, proven },
    {
      toString: () =>
        `${verdict}: the splitting fields have degrees ${first} and ${second}, and meet in degree ${intersection}${proven ? '' : ' (not proven)'}`,
      toLatex: () =>
        `\\text{${verdict}},\\quad ${first} \\cdot ${second} ${disjoint ? '=' : '\\neq'} ${compositum}${proven ? '' : '\\quad\\text{(not proven)}'}`,
      toJSON: () => ({
        disjoint,
        orders: [first, second].map(String),
        compositum: String(compositum),
        intersection: String(intersection),
        proven,
      }),
    },
  );
  return over(fieldOf(registry, problems[0]), answer);
}
