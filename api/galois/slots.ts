import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { ProvenGaloisGroup } from '../../packages/galois/galois-group.ts';
import type { ParsedUnivariate } from '../../packages/parsing/read.ts';
import { slot } from '../../registry/binding.ts';
import type { Options } from '../jobs/options.ts';

/** A polynomial whose Galois group is asked for. Its parameters, if any, generate the base field over `constants`. */
export interface GaloisProblem {
  readonly polynomial: ParsedUnivariate;
  /** Of characteristic 0: the ring that the job names, or Z, with the polynomial's radicals adjoined. */
  readonly constants?: CommutativeRing<unknown>;
  /**
   * The minimal polynomial of the last algebraic generator of `constants`: for a number field, the only one. Its
   * unknown is a constant of `polynomial`, not a parameter.
   */
  readonly field?: ParsedUnivariate;
  readonly options: Options;
}

/** A way to find Galois groups. */
export interface GaloisMethod {
  /** Whether it takes the problem when no method is named. The first that does, in the order of binding, is used. */
  serves(problem: GaloisProblem): boolean;
  solve(problem: GaloisProblem): ProvenGaloisGroup;
}

/** The methods, which a job chooses by `method`. */
export const GALOIS_METHODS = slot<GaloisMethod>('Galois method');
