import type { JobCommand } from '../command.ts';

export const disjointCommand: JobCommand = {
  name: 'disjoint',
  summary: 'test whether the splitting fields of two polynomials are linearly disjoint',
  input: 'polynomial',
  grouping: 'together',
  flags: [
    ['--method <name>', 'the method that finds the Galois groups'],
    ['--variable <name>', 'the unknown, where that is not x'],
    ['--field <polynomial>', 'work over the number field with this minimal polynomial, as a^2+1'],
  ],
  examples: ['disjoint "x^3 - 2" "x^2 + 3"', 'disjoint "x^2 - 2" "x^2 + 2" --field "a^2+1"'],
  job: (polynomials, flags) => ({ ...flags, polynomials }),
};
