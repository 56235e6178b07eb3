// What all kinds of table share, once their rows are cut into cells.
import type { Entry, Layout, Wishes } from '../entry.ts';
import type { Line } from '../lines.ts';
import { statedOrder } from '../stated-order.ts';
import { chooseColumn, lmfdbOrder } from './columns.ts';

/** The first lines of a file. */
export interface Sample {
  readonly path: string;
  readonly lines: readonly Line[];
  /** Each of them without its comments. */
  readonly code: readonly string[];
  /** Whether the layout must be told from these. */
  readonly isFinal: boolean;
}

/** A row, with its text and the line that it begins on. */
export interface Cut extends Line {
  readonly cells: readonly string[];
  readonly fault?: string;
}

/** Takes each line of a file in turn, and gives the rows that end on it. */
export interface Cutter {
  read(line: Line): readonly Cut[];
  end(): readonly Cut[];
}

/** The rows whose content tells the columns apart. */
export const SAMPLE_ROWS = 50;

/** The names in a comment such as `# [Label, Polynomial]` or `# label,polynomial`, if there are that many. */
export function commentedHeader(comments: readonly string[], width: number, delimiter: string): string[] | undefined {
  const listed = comments.map((text) => /^\W*\[(.+)\]\W*$/.exec(text)?.[1].split(','));
  const last = comments.findLast((text) => /\w/.test(text))?.replace(/^[\s#%/\\]+/, '');
  const names = [...listed, last?.split(delimiter)].find((cells) => width > 1 && cells?.length === width);
  return names?.map((name) => name.trim());
}

/** The layout of a table with this header and these first rows. `preamble` is the text above them. */
export function layoutOfTable(
  cutter: Cutter,
  header: readonly string[],
  rows: readonly (readonly string[])[],
  preamble: readonly string[],
  wishes: Wishes,
): Layout {
  const column = chooseColumn(header, rows, wishes.column);
  const entryOf = ({ cells, fault, number, share }: Cut): Entry => {
    const text = cells[column] ?? '';
    const missing = text === '' ? `the column ${header[column] || column + 1} is empty` : undefined;
    return { text, number, share, row: { header, cells, column }, fault: fault ?? missing };
  };
  return {
    read: (line) => cutter.read(line).map(entryOf),
    end: () => cutter.end().map(entryOf),
    order: statedOrder(preamble.join('\n')) ?? lmfdbOrder(header, rows, column),
  };
}
