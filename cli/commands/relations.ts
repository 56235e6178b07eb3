import type { JobCommand } from '../command.ts';

export const relationsCommand: JobCommand = {
  name: 'relations',
  summary: 'present the splitting field by the ideal of relations between the roots',
  input: 'polynomial',
  grouping: 'each',
  flags: [
    ['--field <polynomial>', 'work over the number field with this minimal polynomial, as a^2+1'],
    ['--variable <name>', 'the unknown, where that is not x'],
    ['--invariant <polynomial>', 'also give its resolvent relative to the Galois group; the roots are x1, x2, …'],
  ],
  examples: ['relations "x^4 - 2"', 'relations "x^5 - 5x + 12" --invariant "x1 + x2"', 'relations "x^3 - t"'],
};
