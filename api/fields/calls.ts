import { call } from '../builtin.ts';
import { Job } from '../jobs/job.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { type RadicalsAnswer, radicalsOperation } from './radicals.ts';
import { type ReduceAnswer, reduceOperation } from './reduce.ts';
import { type SplittingFieldAnswer, splittingFieldOperation } from './splitting-field.ts';
import { type SubfieldsAnswer, subfieldsOperation } from './subfields.ts';

export type { RadicalDescription, RadicalsAnswer } from './radicals.ts';
export type { ReduceAnswer } from './reduce.ts';
export type { SplittingFieldAnswer } from './splitting-field.ts';
export type { SubfieldDescription, SubfieldsAnswer } from './subfields.ts';

/** How to present a field. */
export interface SplittingFieldOptions extends CoefficientOptions {
  /** Whether to reduce its polynomial. By default, that is done up to degree 32. */
  readonly reduce?: boolean;
}

/** Which subfields to list. */
export interface SubfieldsOptions extends SplittingFieldOptions {
  /** Those of the splitting field, each with the subgroup that fixes it. */
  readonly closure?: boolean;
}

/** Which roots to write. */
export interface RadicalsOptions extends CoefficientOptions {
  /** Only one root of each irreducible factor: the greatest real one, if there is one. */
  readonly one?: boolean;
}

/** Every subfield of the field of an irreducible polynomial, as in `subfields('x^6 - 2')`. */
export function subfields(polynomial: string, options: SubfieldsOptions = {}): SubfieldsAnswer {
  return call('subfields', options, (registry, given) =>
    subfieldsOperation(registry, new Job({ ...given, polynomial }, given)),
  );
}

/** The splitting field with the roots and the automorphisms, as in `splittingField('x^3 - 2')`. */
export function splittingField(polynomial: string, options: SplittingFieldOptions = {}): SplittingFieldAnswer {
  return call('splitting-field', options, (registry, given) =>
    splittingFieldOperation(registry, new Job({ ...given, polynomial }, given)),
  );
}

/** The roots of a solvable polynomial in radicals, as in `radicals('x^5 - 5x + 12')`. */
export function radicals(polynomial: string, options: RadicalsOptions = {}): RadicalsAnswer {
  return call('radicals', options, (registry, given) =>
    radicalsOperation(registry, new Job({ ...given, polynomial }, given)),
  );
}

/** A small polynomial for the same number field, as in `reduce('x^2 + 640000')`. */
export function reduce(polynomial: string, options: CoefficientOptions = {}): ReduceAnswer {
  return call('reduce', options, (registry, given) =>
    reduceOperation(registry, new Job({ ...given, polynomial }, given)),
  );
}
