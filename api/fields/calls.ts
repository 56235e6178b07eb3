import { asJob, callOn } from '../builtin.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import type { PolynomialInput } from '../values/written.ts';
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
export function subfields(polynomial: PolynomialInput, options: SubfieldsOptions = {}): SubfieldsAnswer {
  return callOn('subfields', polynomial, options, asJob(subfieldsOperation));
}

/** The splitting field with the roots and the automorphisms, as in `splittingField('x^3 - 2')`. */
export function splittingField(polynomial: PolynomialInput, options: SplittingFieldOptions = {}): SplittingFieldAnswer {
  return callOn('splitting-field', polynomial, options, asJob(splittingFieldOperation));
}

/** The roots of a solvable polynomial in radicals, as in `radicals('x^5 - 5x + 12')`. */
export function radicals(polynomial: PolynomialInput, options: RadicalsOptions = {}): RadicalsAnswer {
  return callOn('radicals', polynomial, options, asJob(radicalsOperation));
}

/** A small polynomial for the same number field, as in `reduce('x^2 + 640000')`. */
export function reduce(polynomial: PolynomialInput, options: CoefficientOptions = {}): ReduceAnswer {
  return callOn('reduce', polynomial, options, asJob(reduceOperation));
}
