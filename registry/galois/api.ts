import { registryOf } from '../builtin.ts';
import { Job } from '../jobs/job.ts';
import type { Options } from '../jobs/options.ts';
import type { GaloisAnswer } from './answer.ts';
import { galoisOperation } from './operation.ts';

export type { FieldPolynomial, GaloisAnswer, RootGroup } from './answer.ts';

/** How to find a Galois group. */
export interface GaloisOptions extends Options {
  /** A method bound in the registry. The default, `auto`, picks one for the base field. */
  readonly method?: string;
  /** The minimal polynomial of the base field's generator, such as `a^2+1`. */
  readonly field?: string;
}

/** The proven Galois group of a polynomial, as in `galoisGroup('x^5 - 2')`. */
export function galoisGroup(polynomial: string, options: GaloisOptions = {}): GaloisAnswer {
  return galoisOperation(registryOf(options), new Job({ ...options, polynomial }, options));
}
