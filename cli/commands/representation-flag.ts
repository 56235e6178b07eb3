import type { Flag } from '../command.ts';

/** The flag that chooses how polynomials in several variables are stored. `compare` takes the commands that have it. */
export const REPRESENTATION_FLAG: Flag = [
  '--representation <name>',
  "compute with polynomials that are recursive, distributed or a plugin's",
];
