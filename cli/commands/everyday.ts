import type { Flags, JobCommand } from '../command.ts';
import { COEFFICIENT_FLAGS, RING_FLAGS } from './coefficient-flags.ts';

const EACH = { input: 'polynomial', grouping: 'each', flags: COEFFICIENT_FLAGS } as const;
const TOGETHER = {
  ...EACH,
  grouping: 'together',
  job: (polynomials: readonly string[], flags: Flags) => ({ ...flags, polynomials }),
} as const;

/** `evariste expand`, `gcd`, `resultant`, `discriminant`, `roots` and `groebner`. */
export const everydayCommands: readonly JobCommand[] = [
  {
    ...EACH,
    name: 'expand',
    summary: 'multiply out a polynomial, or bring a fraction to lowest terms',
    examples: ['expand "(x + y)^3"', 'expand "(x + 1)^5" --modulus 5', 'expand "1/x + 1/y"'],
  },
  {
    ...TOGETHER,
    name: 'gcd',
    summary: 'find the greatest common divisor of polynomials or integers',
    examples: ['gcd "x^2 - y^2" "x^3 - y^3"', 'gcd "x^4 + 1" "x^2 + x + 2" --modulus 3', 'gcd 360 84'],
  },
  {
    ...TOGETHER,
    name: 'resultant',
    summary: 'eliminate the unknown from two polynomials',
    examples: ['resultant "x^2 + y^2 - 5" "x*y - 2"', 'resultant "x - t^2" "y - t^3" --variable t'],
  },
  {
    ...EACH,
    name: 'discriminant',
    summary: 'compute the discriminant of a polynomial',
    examples: ['discriminant "x^5 - x - 1"', 'discriminant "x^3 + p*x + q"'],
  },
  {
    ...EACH,
    name: 'roots',
    summary: 'find the complex roots of a polynomial over Q, or its roots in another field',
    flags: [...COEFFICIENT_FLAGS, ['--digits <n>', 'the decimal places of each complex root (default: 20)']],
    examples: ['roots "x^3 - 2"', 'roots "x^2 + 1" --modulus 13', 'roots "x^4 - 4" --field "a^2 - 2"'],
  },
  {
    ...TOGETHER,
    name: 'groebner',
    summary: 'compute a reduced Gröbner basis',
    flags: [
      ['--order <name>', 'degrevlex (the default), lex, or elimination of the first variable'],
      ['--variables <names>', 'the variables, greatest first; other letters are parameters'],
      ['--variable <name>', 'a variable that comes before those'],
      ...RING_FLAGS,
    ],
    examples: ['groebner "x^2 + y^2 - 5" "x*y - 2" --order lex', 'groebner "x^2 - a, x*y - 1" --variables x,y'],
  },
];
