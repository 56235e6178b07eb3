import type { SolveAnswer } from '../../api/solve/answer.ts';
import type { JobCommand } from '../command.ts';
import { RING_FLAGS } from './coefficient-flags.ts';
import { REPRESENTATION_FLAG } from './representation-flag.ts';

/** `evariste solve`. All arguments, or all lines of a file, make one system. */
export const solveCommand: JobCommand = {
  name: 'solve',
  summary: 'solve polynomial equations through their symmetries',
  input: 'equation',
  grouping: 'together',
  flags: [
    [
      '--variables <names>',
      'the unknowns in order, such as x,y,z; other letters are parameters (default: all the names)',
    ],
    ['--variable <name>', 'the only unknown'],
    ['--group <generators>', 'permutations, matrices, a label or a name; by default the symmetries are found'],
    ['--digits <n>', 'the decimal places of each coordinate (default: 20)'],
    ['--exact', 'print the exact form only'],
    ['--method <name>', 'auto (the default), hironaka, primitive, tower, graded or direct'],
    ['--tower <groups>', 'the groups that a tower passes through, from the top down, with > between them'],
    ...RING_FLAGS,
    REPRESENTATION_FLAG,
  ],
  views: ['exact'],
  examples: [
    'solve "x^2 + y^2 = 5" "x*y = 2"',
    'solve "x + y + z, x*y + y*z + z*x, x*y*z - 2" --digits 50',
    'solve "x^2 + y = a" "y^2 + x = a" --variables x,y',
    'solve "x^2 + y = 1" "y^2 + x = 1" --modulus 11',
    'solve "x^4 + y^4 - 1" "x^3*y^3*(x^6 - y^6) - 2" --group "[0,-1;1,0]" --method hironaka --exact',
  ],
  job: (equations) => ({ equations }),
  present: (answer, flags) => (flags.exact ? (answer as SolveAnswer).exactForm() : undefined),
};
