import type { GaloisAnswer } from '../../api/galois/answer.ts';
import { InvalidError } from '../../foundation/errors.ts';
import type { JobCommand } from '../command.ts';
import { COEFFICIENT_FLAGS } from './coefficient-flags.ts';

/** `evariste galois`. `--explain` and `--graph` are views of one and the same answer. */
export const galoisCommand: JobCommand = {
  name: 'galois',
  summary: 'find the Galois group of a polynomial, with proof',
  input: 'polynomial',
  grouping: 'each',
  flags: [
    ['--method <name>', 'auto (the default), stauduhar, hunt, direct or diagonal'],
    ...COEFFICIENT_FLAGS,
    ['--geometric', 'work over the algebraic closure of the constants'],
    ['--exceptional', 'list the values of the parameter at which the group may drop'],
    ['--no-proof', 'skip the proofs that take long; the answer says whether it is proven'],
    ['--explain', 'tell the proof in words'],
    ['--graph', 'draw the descent'],
    ['--graph-format <format>', 'the language of the drawing: mermaid (the default) or dot'],
  ],
  views: ['explain', 'graph', 'graphFormat'],
  examples: [
    'galois "x^5 - 5x + 12"',
    'galois "x^8 - 2" --explain',
    'galois "(x^3 - 2)(x^2 + 3)" --graph',
    'galois "x^4 - 2" --field "a^2+1"',
    'galois "x^4 + t*x + 1" --exceptional',
  ],
  present(answer, { explain, graph, graphFormat }) {
    const result = answer as GaloisAnswer;
    if (graphFormat !== undefined && graphFormat !== 'mermaid' && graphFormat !== 'dot') {
      throw new InvalidError('--graph-format must be mermaid or dot');
    }
    const views = [explain && `${result}\n\n${result.explain()}`, (graph || graphFormat) && result.graph(graphFormat)];
    return views.filter(Boolean).join('\n\n') || undefined;
  },
};
