import type { JobCommand } from '../command.ts';
import { RING_FLAGS } from './coefficient-flags.ts';
import { REPRESENTATION_FLAG } from './representation-flag.ts';

/** `evariste symmetric`. Each polynomial is a job. */
export const symmetricCommand: JobCommand = {
  name: 'symmetric',
  summary: 'write a symmetric polynomial in the elementary ones, e1, e2, …',
  input: 'polynomial',
  grouping: 'each',
  flags: [
    ['--variables <names>', 'the variables, such as x,y,z, or "x1,x2; y1,y2" for two sets; other names are parameters'],
    ['--basis <name>', 'elementary (the default), power or monomial'],
    ...RING_FLAGS,
    REPRESENTATION_FLAG,
  ],
  examples: [
    'symmetric "x^3 + y^3 + z^3"',
    'symmetric "(x1-x2)^2 (x1-x3)^2 (x2-x3)^2"',
    'symmetric "(t-a-b)(t-a-c)(t-b-c)" --variables a,b,c',
    'symmetric "x*y*z" --basis power',
  ],
};
