import type { JobCommand } from '../command.ts';
import { COEFFICIENT_FLAGS } from './coefficient-flags.ts';

/** `evariste disjoint`. All its arguments make one job. */
export const disjointCommand: JobCommand = {
  name: 'disjoint',
  summary: 'test whether the splitting fields of two polynomials are linearly disjoint',
  input: 'polynomial',
  grouping: 'together',
  flags: [
    ['--method <name>', 'the method that finds the Galois groups'],
    ['--geometric', 'work over the algebraic closure of the constants'],
    ['--no-proof', 'skip the proofs that take long; the answer says whether it is proven'],
    ...COEFFICIENT_FLAGS,
  ],
  examples: ['disjoint "x^3 - 2" "x^2 + 3"', 'disjoint "x^2 - 2" "x^2 + 2" --field "a^2+1"'],
  job: (polynomials, flags) => ({ ...flags, polynomials }),
};
