import type { Question } from './question.ts';

/** The row of examples. The page opens on the first. */
export const EXAMPLES: readonly (readonly [title: string, question: Question])[] = [
  ['Hexagon', { polynomial: 'x^6 - 2' }],
  ['Simple group', { polynomial: 'x^7 - 7x + 3' }],
  ['Long descent', { polynomial: 'x^8 - 2' }],
  ['Degree 24', { polynomial: 'x^24 + 16' }],
  ['Galois correspondence', { polynomial: 'x^4 - 2', view: 'subfields', closure: 'yes' }],
  ['Solvable quintic', { polynomial: 'x^5 - 5x + 12', view: 'radicals' }],
  ['Resolvent cubic', { polynomial: 'x^4 + p*x^2 + q*x + r', view: 'resolvent', invariant: 'x1*x2 + x3*x4' }],
  ['Factoring by steps', { polynomial: 'x^7 + 2x^5 + 10x^4 + 11x^3 + 6x^2 + 43x + 77', view: 'factorizer' }],
];
