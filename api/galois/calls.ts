import { call } from '../builtin.ts';
import { Job } from '../jobs/job.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import type { GaloisAnswer } from './answer.ts';
import { galoisOperation } from './operation.ts';

export type { FieldPolynomial, GaloisAnswer, RootGroup } from './answer.ts';

/** How to find a Galois group. */
export interface GaloisOptions extends CoefficientOptions {
  /** A method bound in the registry. The default, `auto`, picks one for the base field. */
  readonly method?: string;
}

/** The proven Galois group of a polynomial, as in `galoisGroup('x^5 - 2')`. */
export function galoisGroup(polynomial: string, options: GaloisOptions = {}): GaloisAnswer {
  return call('galois', options, (registry, given) =>
    galoisOperation(registry, new Job({ ...given, polynomial }, given)),
  );
}
