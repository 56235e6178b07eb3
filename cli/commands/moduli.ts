import type { JobCommand } from '../command.ts';
import { COEFFICIENT_FLAGS } from './coefficient-flags.ts';
import { REPRESENTATION_FLAG } from './representation-flag.ts';
import { polynomialsOf } from './resolvent.ts';

/** `evariste moduli`. Several polynomials among the arguments make one job. */
export const moduliCommand: JobCommand = {
  name: 'moduli',
  summary: 'list the Cauchy moduli, which generate the symmetric relations between the roots',
  input: 'polynomial',
  grouping: 'each',
  flags: [
    ['--reduce <polynomial>', 'print the normal form of a polynomial in the roots instead'],
    ...COEFFICIENT_FLAGS,
    REPRESENTATION_FLAG,
  ],
  examples: ['moduli "x^4+x^3+2"', 'moduli "x^3+p*x+q" --reduce "x1^2+x2^2+x3^2"'],
  split: (args, flags) => ({ inputs: args.length > 0 ? [[...args]] : undefined, flags }),
  job: (inputs) => ({ polynomials: polynomialsOf(inputs) }),
};
