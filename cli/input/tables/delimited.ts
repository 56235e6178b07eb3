// Tables with one row a line: CSV and its kin.
import Papa from 'papaparse';
import type { Layout, Wishes } from '../entry.ts';
import type { Line } from '../lines.ts';
import { withoutMarks } from '../plain.ts';
import { cellText, isInput, isList, isPolynomial } from './cells.ts';
import { candidateColumns, columnNamed, isHeading } from './columns.ts';
import { commentedHeader, type Cut, type Cutter, layoutOfTable, type Sample, SAMPLE_ROWS } from './table.ts';

/** Columns that are aligned with spaces. */
const SPACES = '  ';
const DELIMITERS = ['\t', ';', ',', '|', SPACES];
/** A quote that stays open for longer is a slip. */
const MOST_LINES_IN_ROW = 50;
/** A comment, but not a row whose first cell is `#1`; or Markdown's fence, or its rule under a header. */
const NO_ROW = /^\s*(?:#(?!\d+\s*[,;|\t])|\/\/|\\\\|%\s|```|[-=+|:\s]*$)/;

const count = (text: string, signs: RegExp): number => text.match(signs)?.length ?? 0;
const isOpen = (text: string): boolean => count(text, /[[({]/g) > count(text, /[\])}]/g) || /^ +"[^"]*$/.test(text);

/** Puts together what the delimiter cut inside brackets, or inside quotes that follow a space. */
function rejoined(pieces: readonly string[], delimiter: string): string[] {
  const cells: string[] = [];
  for (let i = 0; i < pieces.length; i++) {
    const closing = isOpen(pieces[i]) ? pieces.findIndex((piece, j) => j > i && /[\])}"]\s*$/.test(piece)) : -1;
    cells.push(closing < 0 ? pieces[i] : pieces.slice(i, (i = closing) + 1).join(delimiter));
  }
  return cells;
}

/** The cells of a row, or nothing while one of its quotes is open. */
function cellsOf(text: string, delimiter: string, width: number): string[] | undefined {
  if (delimiter === SPACES) return text.trim().split(/ {2,}/).map(cellText);
  if (!/["[({]/.test(text)) return text.split(delimiter).map(cellText);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  if (errors.some(({ code }) => code === 'MissingQuotes')) return undefined;
  const [pieces = []] = data;
  return (pieces.length > width ? rejoined(pieces, delimiter) : pieces).map(cellText);
}

/** Cuts the rows that begin on line `start` or later. Without a `width`, a row may have any number of cells. */
function cutter(delimiter: string, start: number, width: number = 0, header?: readonly string[]): Cutter {
  let open: Line[] = [];
  const isHeader = (cells: readonly string[]): boolean =>
    header?.every((name, i) => name === (cells[i] ?? '')) ?? false;

  /** Blames the line that opened the quote, and reads those after it again. */
  function unclosed(): Cut[] {
    const [first, ...rest] = open.splice(0);
    return [{ ...first, cells: [], fault: 'a quote is not closed' }, ...rest.flatMap(read)];
  }

  function read(line: Line): Cut[] {
    if (line.number < start || (open.length === 0 && NO_ROW.test(line.text))) return [];
    open.push(line);
    const text = open.map((part) => withoutMarks(part.text)).join('\n');
    const cells = cellsOf(text, delimiter, width);
    if (!cells) return open.length > MOST_LINES_IN_ROW ? unclosed() : [];
    const [first] = open;
    open = [];
    const used = cells.findLastIndex(Boolean) + 1;
    if (used === 0 || isHeader(cells)) return [];
    const isWide = width > 0 && used > width;
    const fault = isWide
      ? `the row has ${used} cells, not ${width}; put quotes around one that holds "${delimiter}"`
      : undefined;
    return [{ text, number: first.number, share: first.share, cells, fault }];
  }

  function end(): Cut[] {
    return open.length > 0 ? [...unclosed(), ...end()] : [];
  }
  return { read, end };
}

/** Where a table begins in a file. */
interface Found {
  readonly delimiter: string;
  readonly header?: Cut;
  readonly rows: readonly Cut[];
}

const filled = ({ cells }: Cut): number => cells.filter(Boolean).length;
const isWords = ({ cells }: Cut): boolean => !cells.some((cell) => isInput(cell) || /^-?[\d.]+$/.test(cell));

/** The header is the row with the wanted name or a known heading, or else the words just above the first polynomial. */
function find(delimiter: string, { lines, code }: Sample, { column }: Wishes): Found | undefined {
  // A header may begin with "#", as that of a column of numbers.
  const isNumbered = (text: string): boolean => text.startsWith(`#${delimiter}`);
  const { read } = cutter(delimiter, 0);
  const all: Cut[] = [];
  for (const [i, line] of lines.entries()) {
    if (all.length > 3 * SAMPLE_ROWS) break;
    if (isNumbered(line.text)) all.push({ ...line, cells: cellsOf(line.text, delimiter, 0) ?? [] });
    else if (code[i] !== '' || all.length > 0) all.push(...read(line));
  }
  const isNamed = ({ cells }: Cut): boolean =>
    cells.some(isHeading) || (column !== undefined && columnNamed(column, cells, 0) >= 0);
  const first = all.findIndex(
    (row) => row.cells.some(isInput) || (/^\d+$/.test(column ?? '') && row.cells.length > 1 && !isWords(row)),
  );
  const above = first < 0 ? all : all.slice(0, first);
  // A title may be "Polynomials" too, so the widest row is taken.
  const named = above.filter(isNamed).sort((a, b) => filled(b) - filled(a) || b.number - a.number)[0];
  const before = first < 0 ? undefined : above.findLast((row) => filled(row) > 1 && isWords(row));
  const header = named && (filled(named) > 1 || !before) ? named : before;
  if (!header && first < 0) return undefined;
  const rows = all.slice(header ? all.indexOf(header) + 1 : first).slice(0, SAMPLE_ROWS);
  return { delimiter, header, rows };
}

/** With no header, some rows could as well be one input each: `x^2 - 2; x^2 - 3`, `t + 1, 0, 1` or `x^2 + 0,5`. */
function isTableAnyway({ delimiter, rows }: Found, { path }: Sample, wishes: Wishes): boolean {
  const [{ cells, text }] = rows;
  if (wishes.column !== undefined) return true;
  if (filled(rows[0]) < 2 || delimiter === SPACES) return false;
  if (/\.[ct]sv$/i.test(path) && !wishes.coefficients) return true;
  if (wishes.hasLists || cells.filter(Boolean).every(isPolynomial)) return false;
  if (
    candidateColumns(
      [],
      rows.map((row) => row.cells),
    ).length === 0
  )
    return false;
  if (delimiter === '\t') return !cells.some((cell) => /^[-+*/^=]\s|[-+*/^=]$/.test(cell));
  if (delimiter !== ',' || cells.some(isList)) return true;
  return !wishes.coefficients && !cells.some((cell) => isPolynomial(cell) && isBesideDigit(text, cell));
}

function isBesideDigit(text: string, cell: string): boolean {
  const at = text.indexOf(cell);
  return [at - 2, at + cell.length - 1].some((start) => start >= 0 && /^\d,\d/.test(text.slice(start, start + 3)));
}

/** The layout of a delimited table, if the sample is one. It is `plain` if it is none, and absent if it may yet be. */
export function delimitedLayout(sample: Sample, wishes: Wishes): Layout | 'plain' | undefined {
  const { lines, code } = sample;
  const declared = /^"?sep=(.)"?$/i.exec(lines[0].text)?.[1];
  const widthOf = ({ header, rows }: Found): number => filled(header ?? rows[0]);
  const candidates = (declared ? [declared] : DELIMITERS).flatMap((delimiter) => find(delimiter, sample, wishes) ?? []);
  const tables = candidates.filter((found) => found.header ?? isTableAnyway(found, sample, wishes));
  // A header outranks all, but for one alone above wider rows: that is a title.
  const rank = (found: Found): number => (widthOf(found) > 1 ? (found.header ? 3 : 2) : found.header ? 1 : 0);
  const [table] = tables.sort((a, b) => rank(b) - rank(a));
  if (!table) return candidates.length > 0 ? 'plain' : undefined;
  const { delimiter, rows } = table;
  if (rows.length === 0 && !sample.isFinal) return undefined;

  const start = table.header ? table.header.number + 1 : rows[0].number;
  const preamble = lines.filter(({ number }) => number < start).map(({ text }) => text);
  const comments = preamble.filter((_, i) => code[i] === '');
  const width = (table.header ?? rows[0]).cells.length;
  const header = table.header?.cells ?? commentedHeader(comments, width, delimiter) ?? [];
  const cells = rows.map((row) => row.cells);
  return layoutOfTable(cutter(delimiter, start, width, table.header?.cells), header, cells, preamble, wishes);
}
