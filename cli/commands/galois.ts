import type { GaloisAnswer } from '../../api/galois/answer.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import { rootsPicture } from '../../pictures/roots.ts';
import { svgText } from '../../pictures/svg.ts';
import type { JobCommand } from '../command.ts';
import { COEFFICIENT_FLAGS } from './coefficient-flags.ts';
import { drawing, graphFlags } from './graph-flags.ts';

/** The roots as SVG, with the arrows of the generator that has this number. */
function plot({ roots, generators }: GaloisAnswer, number: string): string {
  if (!roots) throw new UnsupportedError('--plot needs complex roots, which the default method finds over Q');
  const generator = generators.find((_, i) => `${i + 1}` === number);
  if (!generator) throw new InvalidError(`--plot takes the number of a generator, from 1 to ${generators.length}`);
  return svgText(rootsPicture(roots, generator));
}

/** `evariste galois`. `--explain`, `--graph` and `--plot` are views of one and the same answer. */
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
    ['--plot <number>', 'draw the roots as SVG, with this generator as arrows'],
  ],
  views: ['explain', 'graph', 'graphFormat', 'plot'],
  examples: [
    'galois "x^5 - 5x + 12"',
    'galois "x^8 - 2" --explain',
    'galois "(x^3 - 2)(x^2 + 3)" --graph',
    'galois "x^8 - 2" --graph svg > descent.svg',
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
    const views = [
      flags.explain && `${result}\n\n${result.explain()}`,
      drawing(flags, 'The descent', result.graph),
      flags.plot !== undefined && plot(result, `${flags.plot}`),
    ];
    return views.filter(Boolean).join('\n\n') || undefined;
  },
};
