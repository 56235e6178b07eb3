import type { JobCommand } from '../command.ts';
import { COEFFICIENT_FLAGS } from './coefficient-flags.ts';

/** `evariste relations`. Each polynomial is a job. */
export const relationsCommand: JobCommand = {
  name: 'relations',
  summary: 'present the splitting field by the ideal of relations between the roots',
  input: 'polynomial',
  grouping: 'each',
  flags: [
    ['--method <name>', 'auto (the default), roots (over Q only) or norms'],
    ...COEFFICIENT_FLAGS,
    ['--invariant <polynomial>', 'also give its resolvent relative to the Galois group; the roots are x1, x2, …'],
  ],
  examples: ['relations "x^4 - 2"', 'relations "x^5 - 5x + 12" --invariant "x1 + x2"', 'relations "x^3 - t"'],
};
