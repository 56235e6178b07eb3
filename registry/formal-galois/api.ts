import { registryOf } from '../builtin.ts';
import type { GaloisOptions } from '../galois/api.ts';
import { Job } from '../jobs/job.ts';
import type { Options } from '../jobs/options.ts';
import { type DisjointAnswer, disjointOperation } from './disjoint.ts';
import { type RelationsAnswer, relationsOperation } from './relations.ts';

export type { DisjointAnswer } from './disjoint.ts';
export type { RelationsAnswer } from './relations.ts';

/** What to take the relations over, and what to compute from them. */
export interface RelationsOptions extends Options {
  /** The minimal polynomial of the base field's generator, such as `a^2+1`. */
  readonly field?: string;
  /** A polynomial in x1, x2, …, whose resolvent relative to the Galois group is wanted. */
  readonly invariant?: string;
}

/** The ideal of relations between the roots as a triangular set, as in `relations('x^4 - 2')`. */
export function relations(polynomial: string, options: RelationsOptions = {}): RelationsAnswer {
  return relationsOperation(registryOf(options), new Job({ ...options, polynomial }, options));
}

/** Whether the splitting fields of two polynomials are linearly disjoint, as in `disjoint('x^3 - 2', 'x^2 + 3')`. */
export function disjoint(f: string, g: string, options: GaloisOptions = {}): DisjointAnswer {
  return disjointOperation(registryOf(options), new Job({ ...options, polynomials: [f, g] }, options));
}
