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
    ['--no-proof', 'allow an unproven answer; the built-in methods prove theirs all the same'],
    ...COEFFICIENT_FLAGS,
  ],
  examples: ['disjoint "x^3 - 2" "x^2 + 3"', 'disjoint "x^2 - 2" "x^2 + 2" --field "a^2+1"'],
  job: (polynomials, flags) => ({ ...flags, polynomials }),
};
