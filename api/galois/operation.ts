import { Rational } from '../../domains/numbers/rational.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import type { Parts } from '../../registry/binding.ts';
import type { Registry } from '../../registry/registry.ts';
import type { Job } from '../jobs/job.ts';
import { galoisAnswer, type GaloisAnswer } from './answer.ts';
import { fieldOf, isOverQ, readProblems } from './problem.ts';
import { GALOIS_METHODS, type GaloisMethod } from './slots.ts';

/** Answers a `galois` job. Every answer is proven, so `proof` has nothing to skip. */
export function galoisOperation(registry: Registry, job: Job): GaloisAnswer {
  const [[problem]] = readProblems(registry, job, [job.text('polynomial')]);
  job.optionalFlag('proof');
  const result = registry.get(GALOIS_METHODS, job.optionalText('method') ?? 'auto').solve(problem);
  return galoisAnswer(result, isOverQ(problem) ? Rational : fieldOf(registry, problem), job.options);
}

/** Hands each problem to the first method that serves it. */
export function automaticMethod(methods: Parts<GaloisMethod>): GaloisMethod {
  return {
    serves: () => false,
    solve(problem) {
      for (const name of methods.names()) {
        const method = methods.get(name);
        if (method.serves(problem)) return method.solve(problem);
      }
      const letters = problem.polynomial.parameters.join(', ');
      throw new UnsupportedError(`no method finds Galois groups with the parameters ${letters}; put numbers for some`);
    },
  };
}
