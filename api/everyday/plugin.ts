import type { Binding } from '../../registry/binding.ts';
import { coefficientOptions } from '../jobs/job.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { answerDiscriminant, answerExpand, answerGcd, answerResultant } from './arithmetic.ts';
import { answerGroebner } from './groebner.ts';
import { answerRoots } from './roots.ts';

const reading = (...fields: string[]): { reads: string[] } => ({ reads: [...fields, ...COEFFICIENT_FIELDS] });

/** The jobs `expand`, `gcd`, `resultant`, `discriminant`, `roots` and `groebner`. */
export const bindings: readonly Binding[] = [
  bindOperation('expand', reading('polynomial'), (registry, job) =>
    answerExpand(registry, job.text('polynomial'), coefficientOptions(job)),
  ),
  bindOperation('gcd', reading('polynomials'), (registry, job) =>
    answerGcd(registry, job.texts('polynomials'), coefficientOptions(job)),
  ),
  bindOperation('resultant', reading('polynomials'), (registry, job) =>
    answerResultant(registry, job.texts('polynomials'), coefficientOptions(job)),
  ),
  bindOperation('discriminant', reading('polynomial'), (registry, job) =>
    answerDiscriminant(registry, job.text('polynomial'), coefficientOptions(job)),
  ),
  bindOperation('roots', reading('polynomial', 'digits'), (registry, job) =>
    answerRoots(registry, job.text('polynomial'), {
      ...coefficientOptions(job),
      digits: job.optionalInteger('digits'),
    }),
  ),
  bindOperation('groebner', reading('polynomials', 'order'), (registry, job) =>
    answerGroebner(registry, job.texts('polynomials'), {
      ...coefficientOptions(job),
      order: job.optionalChoice('order', ['degrevlex', 'lex', 'elimination']),
    }),
  ),
];
