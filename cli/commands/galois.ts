import type { GaloisAnswer } from '../../api/galois/answer.ts';
import type { JobCommand } from '../command.ts';
import { COEFFICIENT_FLAGS } from './coefficient-flags.ts';
import { askedGraph, graphFlags } from './graph-flags.ts';

/** `evariste galois`. `--explain` and `--graph` are views of one and the same answer. */
export const galoisCommand: JobCommand = {
  name: 'galois',
  summary: 'find the Galois group of a polynomial, with proof',
  input: 'polynomial',
  grouping: 'each',
  flags: [
    ['--method <name>', 'auto (the default), stauduhar, hunt, direct, diagonal or hironaka'],
    ...COEFFICIENT_FLAGS,
    ['--geometric', 'work over the algebraic closure of the constants'],
    ['--exceptional', 'list the values of the parameter at which the group may drop'],
    ['--no-proof', 'skip the proofs that take long; the answer says whether it is proven'],
    ['--explain', 'tell the proof in words'],
    ...graphFlags('the descent'),
  ],
  views: ['explain', 'graph', 'graphFormat'],
  examples: [
    'galois "x^5 - 5x + 12"',
    'galois "x^8 - 2" --explain',
    'galois "(x^3 - 2)(x^2 + 3)" --graph',
    'galois "x^4 - 2" --field "a^2+1"',
    'galois "x^4 + t*x + 1" --exceptional',
  ],
  brief(answer) {
    const { label, familiarName, order, proven, exceptional } = answer as GaloisAnswer;
    if (exceptional) return undefined;
    return `${label === null ? '' : `${label}: `}${familiarName}, order ${order}${proven ? '' : ', not proven'}`;
  },
  present(answer, flags) {
    const result = answer as GaloisAnswer;
    const format = askedGraph(flags);
    const views = [flags.explain && `${result}\n\n${result.explain()}`, format && result.graph(format)];
    return views.filter(Boolean).join('\n\n') || undefined;
  },
};
