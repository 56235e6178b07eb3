// The commands on the fields that a polynomial defines. Each polynomial is a job.
import type { RadicalsAnswer } from '../../api/fields/radicals.ts';
import type { SubfieldsAnswer } from '../../api/fields/subfields.ts';
import type { Flag, JobCommand } from '../command.ts';
import { COEFFICIENT_FLAGS } from './coefficient-flags.ts';
import { drawing, graphFlags } from './graph-flags.ts';

const REDUCE_FLAGS: readonly Flag[] = [
  ['--reduce', 'reduce the polynomials of fields past degree 32 too, which is slow'],
  ['--no-reduce', 'reduce none'],
];

/** `evariste subfields`. */
export const subfieldsCommand: JobCommand = {
  name: 'subfields',
  summary: 'list the subfields of a number field, with embeddings and inclusions',
  input: 'polynomial',
  grouping: 'each',
  flags: [
    ['--closure', 'those of the splitting field, each with the subgroup that fixes it'],
    ...REDUCE_FLAGS,
    ...graphFlags('the lattice'),
    ...COEFFICIENT_FLAGS,
  ],
  views: ['graph', 'graphFormat'],
  examples: ['subfields "x^6 - 2"', 'subfields "x^4 + 1" --graph', 'subfields "x^4 - 2" --closure --graph'],
  present: (answer, flags) => drawing(flags, 'The lattice of subfields', (answer as SubfieldsAnswer).graph),
};

/** `evariste splitting-field`. */
export const splittingFieldCommand: JobCommand = {
  name: 'splitting-field',
  summary: 'give the splitting field by one polynomial, with the roots and the automorphisms',
  input: 'polynomial',
  grouping: 'each',
  flags: [...REDUCE_FLAGS, ...COEFFICIENT_FLAGS],
  examples: ['splitting-field "x^3 - 2"', 'splitting-field "(x^2 - 2)(x^2 - 3)"'],
};

/** `evariste radicals`. */
export const radicalsCommand: JobCommand = {
  name: 'radicals',
  summary: 'solve a polynomial by radicals, or say why that cannot be done',
  input: 'polynomial',
  grouping: 'each',
  flags: [
    ['--one', 'only one root of each irreducible factor'],
    ['--sympy', 'write Python for SymPy; PARI/GP and Mathematica read the usual text'],
    ...COEFFICIENT_FLAGS,
  ],
  views: ['sympy'],
  examples: ['radicals "x^4 - 10x^2 + 1"', 'radicals "x^5 - 5x + 12" --one', 'radicals "x^3 - 2" --sympy'],
  present: (answer, { sympy }) => (sympy ? (answer as RadicalsAnswer).toSympy() : undefined),
};

/** `evariste reduce`. */
export const reduceCommand: JobCommand = {
  name: 'reduce',
  summary: 'find a small polynomial for the same number field',
  input: 'polynomial',
  grouping: 'each',
  flags: COEFFICIENT_FLAGS,
  examples: ['reduce "x^2 + 640000"', 'reduce "x^6 + 108"'],
};
