// Which column of a table holds the polynomials.
import { InvalidError } from '../../../foundation/errors.ts';
import { suggestion } from '../../../foundation/spelling.ts';
import type { CoefficientOrder } from '../../../packages/parsing/parser.ts';
import { isList, isPolynomial } from './cells.ts';

type Cells = readonly string[];

const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

const HEADING = /^(?:(?:defining|minimal|min)?(?:pol|polys?|polyn[oô]m(?:e?s?|ials?))|coeff?s|coefficients)$/;
/** Headings that count only over the right content: `f` may be a conductor. */
const HINT = /poly|coef|^(?:[fgp][xt]?|equations?|input)$/;

/** Whether a cell is a heading that names polynomials beyond doubt. A remark in brackets does not count. */
export const isHeading = (cell: string): boolean => cell.length < 80 && HEADING.test(plain(cell.replace(/\(.*\)/, '')));

/** The column of that name, or else of that name in another case, or else of that number. It is -1 if there is none. */
export function columnNamed(name: string, header: Cells, width: number = header.length): number {
  const found = [header.indexOf(name), header.findIndex((cell) => cell !== '' && plain(cell) === plain(name))];
  const numbered = /^\d+$/.test(name) && Number(name) <= width ? Number(name) - 1 : -1;
  return found.find((index) => index >= 0) ?? numbered;
}

const widthOf = (header: Cells, rows: readonly Cells[]): number => Math.max(header.length, rows[0]?.length ?? 0);

/** The columns that hold polynomials, by their headings and by their first rows. One is no choice. */
export function candidateColumns(header: Cells, rows: readonly Cells[]): number[] {
  const all = Array.from({ length: widthOf(header, rows) }, (_, i) => i);
  const mostly = (test: (cell: string) => boolean): number[] =>
    all.filter((i) => {
      const cells = rows.map((row) => row[i]).filter(Boolean);
      return cells.length > 0 && 2 * cells.filter(test).length >= cells.length;
    });
  const [texts, lists] = [mostly(isPolynomial), mostly(isList)];
  const headed = all.filter((i) => isHeading(header[i] ?? ''));
  const hinted = (columns: number[]): number[] => columns.filter((i) => HINT.test(plain(header[i] ?? '')));
  const ranks = [headed.filter((i) => texts.includes(i)), headed, hinted(texts), hinted(lists), texts, lists];
  return ranks.find((columns) => columns.length > 0) ?? [];
}

/** The column that `--column` names, or else the only one that holds polynomials. */
export function chooseColumn(header: Cells, rows: readonly Cells[], wanted: string | undefined): number {
  const width = widthOf(header, rows);
  const found = wanted === undefined ? candidateColumns(header, rows) : [columnNamed(wanted, header, width)];
  if (found.length === 1 && found[0] >= 0) return found[0];
  const names = (columns: readonly number[]): string => columns.map((i) => header[i] || i + 1).join(', ');
  const all = names(Array.from({ length: width }, (_, i) => i));
  if (wanted !== undefined)
    throw new InvalidError(`there is no column "${wanted}"; the columns are ${all}${suggestion(wanted, header)}`);
  throw new InvalidError(
    found.length > 0
      ? `the columns ${names(found)} all look like polynomials; choose one with --column`
      : `no column looks like polynomials; choose among ${all} with --column`,
  );
}

/** The LMFDB's own table of number fields: its column `coeffs`, beside labels that begin with the degree. */
export function lmfdbOrder(header: Cells, rows: readonly Cells[], column: number): CoefficientOrder | undefined {
  const label = columnNamed('label', header);
  const fits = (row: Cells): boolean => {
    const coefficients = row[column]?.match(/-?\d+/g) ?? [];
    const degree = /^(\d+)\.\d+\.\d+\.\d+$/.exec(row[label] ?? '')?.[1];
    return Number(degree) === coefficients.length - 1 && coefficients.at(-1) === '1';
  };
  return plain(header[column] ?? '') === 'coeffs' && 2 * rows.filter(fits).length > rows.length
    ? 'ascending'
    : undefined;
}
