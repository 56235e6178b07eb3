import { InvalidError, UnsupportedError } from '../../categories/foundation/errors.ts';
import { parseUnivariate } from '../../packages/parsing/read.ts';
import type { Registry } from '../core/registry.ts';
import type { Job } from '../jobs/job.ts';
import { galoisAnswer, type GaloisAnswer } from './answer.ts';
import { GALOIS_METHODS, type GaloisMethod, type GaloisProblem } from './slots.ts';

/** Answers a `galois` job. */
export function galoisOperation(registry: Registry, job: Job): GaloisAnswer {
  const problem = readProblem(job);
  const method = job.optionalText('method') ?? 'auto';
  return galoisAnswer(registry.get(GALOIS_METHODS, method).solve(problem), job.options);
}

/** The polynomial and the base field of a job. */
export function readProblem(job: Job): GaloisProblem {
  const { options } = job;
  if (job.optionalText('modulus') !== undefined) {
    throw new UnsupportedError('over a finite field the group is cyclic, with the cycle type that "factor" gives');
  }
  const fieldText = job.optionalText('field');
  const field = fieldText === undefined ? undefined : parseUnivariate(fieldText, { ...options, variable: undefined });
  if (field && field.parameters.length > 0)
    throw new InvalidError('"field" must be a polynomial in one letter, as a^2+1');
  const polynomial = parseUnivariate(job.text('polynomial'), { ...options, constants: field?.names });
  if (field?.names.includes(polynomial.unknown)) {
    throw new InvalidError(`${polynomial.unknown} is the unknown, so "field" needs another letter, as a^2+1`);
  }
  return { polynomial, field, options };
}

/** Hands each problem to the first method that serves it. */
export function automaticMethod(registry: Registry): GaloisMethod {
  return {
    serves: () => false,
    solve(problem) {
      for (const name of registry.names(GALOIS_METHODS)) {
        const method = registry.get(GALOIS_METHODS, name);
        if (method.serves(problem)) return method.solve(problem);
      }
      const generators = [...(problem.field?.names ?? []), ...problem.polynomial.parameters];
      throw new UnsupportedError(
        `no method finds Galois groups over Q(${generators.join(', ')}); put numbers for some letters`,
      );
    },
  };
}
