import { InvalidError } from '../../foundation/errors.ts';
import type { GraphFormat } from '../../foundation/printing/graph.ts';
import type { Flag, Flags } from '../command.ts';

/** The flags that ask for a drawing of something. */
export const graphFlags = (subject: string): Flag[] => [
  ['--graph', `draw ${subject}`],
  ['--graph-format <format>', 'the language of the drawing: mermaid (the default) or dot'],
];

/** The language of the drawing that the flags ask for, if they ask for one. */
export function askedGraph({ graph, graphFormat }: Flags): GraphFormat | undefined {
  if (graphFormat === undefined) return graph ? 'mermaid' : undefined;
  if (graphFormat === 'mermaid' || graphFormat === 'dot') return graphFormat;
  throw new InvalidError('--graph-format must be mermaid or dot');
}
