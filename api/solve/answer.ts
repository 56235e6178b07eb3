import { escapeLatex, toLatex, toText } from '../../foundation/printing/notation.ts';
import type { RadicalSolution } from '../../packages/number-fields/radicals/radicals.ts';
import type { DecimalPoint } from '../../packages/solve/families/listing.ts';
import type { SystemSolution } from '../../packages/solve/solve-system.ts';
import { type RadicalDescription, radicalDescription } from '../fields/radicals.ts';
import { type Answer, printable } from '../jobs/answer.ts';
import {
  familyDescription,
  type FamilyDescription,
  rewrittenDescription,
  type RewrittenDescription,
} from './description.ts';
import { type ReportLine, reportLines } from './report.ts';

/** The solutions of a system. */
export interface SolveAnswer extends Answer {
  /** -1 when there is no solution. */
  readonly dimension: number;
  readonly variables: readonly string[];
  readonly group: { readonly order: string; readonly generators: readonly string[] };
  /** What the invariants in `families` stand for: the elementary symmetric polynomials in `of`, in turn. */
  readonly invariants: readonly { readonly names: readonly string[]; readonly of: readonly string[] }[];
  readonly families: readonly FamilyDescription<string>[];
  /** In dimension 0, every distinct solution, family by family and orbit by orbit. Otherwise none is listed. */
  readonly solutions: readonly DecimalPoint[];
  /** In positive dimension, the system in invariants. */
  readonly rewritten?: RewrittenDescription<string>;
  /** With one unknown, its values in radicals, if they are short. */
  readonly radicals?: RadicalDescription;
  /** The same answer as elements of domains, with the solutions to any precision. It is not in the JSON. */
  readonly exact: SystemSolution;
  /** The text for a reader, without the decimals. */
  exactForm(): string;
}

const asText = (lines: readonly ReportLine[]): string =>
  lines.map((line) => line.map((piece) => (typeof piece === 'string' ? piece : toText(piece))).join('')).join('\n');

function asLatex(lines: readonly ReportLine[]): string {
  const words = (text: string): string =>
    text === '  ' ? '\\quad ' : /[a-z]{2}/.test(text) ? `\\text{${text}}` : escapeLatex(text).replaceAll('*I', 'i');
  const rows = lines.map((line) =>
    line.map((piece) => (typeof piece === 'string' ? words(piece) : toLatex(piece))).join(''),
  );
  return `\\begin{aligned}\n${rows.map((row) => `&${row}`).join(' \\\\\n')}\n\\end{aligned}`;
}

/** The printable answer, from the exact solution and its decimals by family and by orbit. */
export function solveAnswer(
  exact: SystemSolution,
  decimals: DecimalPoint[][][],
  radicals?: RadicalSolution,
): SolveAnswer {
  const { system, invariants, rewritten } = exact;
  const { ring, group } = system;
  const fields = {
    dimension: exact.dimension,
    variables: ring.variables.names,
    group: { order: `${group.order}`, generators: group.generators.map((g) => group.format(g)) },
    invariants:
      exact.dimension !== 0
        ? []
        : [
            ...invariants.coordinates.map(({ names, values }) => ({ names, of: values.map(ring.format) })),
            ...invariants.arrangements.map(({ name, polynomial }) => ({
              names: [name],
              of: [ring.format(polynomial)],
            })),
          ],
    families: exact.families.map((family) => familyDescription(exact, family, toText)),
    solutions: decimals.flat(2),
    ...(radicals && { radicals: radicalDescription(radicals) }),
    ...(rewritten && { rewritten: rewrittenDescription(system, rewritten, toText) }),
  };
  return printable(
    { ...fields, exact, exactForm: () => asText(reportLines(exact, radicals)) },
    {
      toString: () => asText(reportLines(exact, radicals, decimals)),
      toLatex: () => asLatex(reportLines(exact, radicals, decimals)),
      toJSON: () => fields,
    },
  );
}
