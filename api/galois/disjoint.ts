import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import type { Registry } from '../../registry/registry.ts';
import { type Answer, over, printable } from '../jobs/answer.ts';
import type { Job } from '../jobs/job.ts';
import { fieldOf, readProblems } from './problem.ts';
import { GALOIS_METHODS, type GaloisProblem } from './slots.ts';

/** Whether two splitting fields meet only in the base field. */
export interface DisjointAnswer extends Answer {
  readonly disjoint: boolean;
  /** The degrees of the two splitting fields. */
  readonly orders: readonly bigint[];
  /** The degree of the field that they generate. */
  readonly compositum: bigint;
  /** The degree of the field that they share. */
  readonly intersection: bigint;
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
  job.optionalFlag('proof');
  const method = registry.get(GALOIS_METHODS, job.optionalText('method') ?? 'auto');
  const [first, second, compositum] = [...problems, productOf(problems)].map((problem) => method.solve(problem).order);
  const intersection = (first * second) / compositum;
  const disjoint = intersection === 1n;
  const verdict = disjoint ? 'linearly disjoint' : 'not linearly disjoint';
  const answer = printable(
    { disjoint, orders: [first, second], compositum, intersection },
    {
      toString: () =>
        `${verdict}: the splitting fields have degrees ${first} and ${second}, and meet in degree ${intersection}`,
      toLatex: () => `\\text{${verdict}},\\quad ${first} \\cdot ${second} ${disjoint ? '=' : '\\neq'} ${compositum}`,
      toJSON: () => ({
        disjoint,
        orders: [first, second].map(String),
        compositum: String(compositum),
        intersection: String(intersection),
      }),
    },
  );
  return over(fieldOf(registry, problems[0]), answer);
}
