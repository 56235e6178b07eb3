import type { FactorAnswer } from '../../api/factor/answer.ts';
import type { JobCommand } from '../command.ts';
import { COEFFICIENT_FLAGS } from './coefficient-flags.ts';
import { askedGraph, drawing, graphFlag } from './graph-flags.ts';

/** `evariste factor`. It prints the trace first, and a saved state or a graph in place of the factors. */
export const factorCommand: JobCommand = {
  name: 'factor',
  summary: 'factor an integer, or a polynomial in any variables over Q, a number field or a finite field',
  input: 'polynomial',
  grouping: 'each',
  flags: [
    ...COEFFICIENT_FLAGS,
    ['--degrees <list>', 'find only the irreducible factors of these degrees, such as 2,3 or 1-4'],
    ['--partitions <lists>', 'decide between partitions of the degree, such as "36,90; 126"'],
    ['--primes <list>', 'the primes to work modulo, over Q'],
    ['--modular-degrees <list>', 'find only the factors that split into these degrees modulo the one prime'],
    ['--modular-partitions <lists>', 'find only the factors that split in one of these ways modulo the one prime'],
    ['--assume-degrees <list>', 'take it as known that every factor has one of these degrees, such as 3-100'],
    ['--assume-count <range>', 'take it as known that there are so many factors, such as 2 or 1-3'],
    ['--discriminant', 'find the discriminant and complex conjugation too'],
    ['--known', 'print what the steps have shown: their number, degrees, cycle types'],
    ['--trace', 'print one line for each thing learned'],
    graphFlag('the factor tree'),
    ['--stages <names>', 'the stages to run, in order'],
    ['--without <names>', 'stages to switch off'],
    ['--representation <name>', "compute with dense or sparse polynomials, or a plugin's"],
    ['--steps <count>', 'stop after this many steps'],
    ['--save', 'print the state as JSON, to go on later'],
    ['--resume', 'the input is a saved state'],
  ],
  examples: [
    'factor "x^6 - 1"',
    'factor "x^3 + y^3 + z^3 - 3*x*y*z"',
    'factor 360',
    'factor "x^17 + 1" --modulus 2',
    'factor "x^4 + 1" --field "a^2 - 2"',
    'factor "x^8 - 16" --degrees 2 --trace',
    'factor "x^6 + 27" --partitions "2,2,2; 2,4; 6"',
    'factor "x^8 - 16" --graph dot',
    'factor "x^8 - 16" --steps 3 --save > state.json',
    'factor --resume < state.json',
  ],
  job: ([polynomial], flags) => ({ polynomial, ...(flags.graph && { graph: askedGraph(flags) }) }),
  present(answer, flags) {
    const { trace = [], graph, state } = answer as FactorAnswer;
    if (trace.length === 0 && (state ?? graph) === undefined) return undefined;
    const result =
      state ??
      drawing(flags, 'The tree of factors', () => graph!) ??
      (flags.latex ? answer.toLatex() : answer.toString());
    return [...trace, result].join('\n');
  },
};
