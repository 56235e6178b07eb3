/** One table of docs/performance.md. */
export interface Report {
  readonly title: string;
  /** What is measured, in a sentence or two. */
  readonly method: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** What each file in bench/ exports by default. */
export type Benchmark = () => Promise<Report[]>;

const ABSENT = 'n/a';

export function duration(ms: number | undefined): string {
  if (ms === undefined) return ABSENT;
  if (ms === Infinity) return 'out of time';
  return ms < 999.5 ? `${Number(ms.toPrecision(3))} ms` : `${Number((ms / 1000).toPrecision(3))} s`;
}

export const ratio = (ours: number, theirs: number | undefined): string =>
  theirs === undefined || !Number.isFinite(theirs) ? ABSENT : `${Number((ours / theirs).toPrecision(2))}`;

export const memory = (megabytes: number | undefined): string =>
  megabytes === undefined ? ABSENT : `${Math.round(megabytes)} MB`;

export function markdown({ title, method, header, rows }: Report): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  return [`## ${title}`, '', method, '', line(header), line(header.map(() => '---')), ...rows.map(line), ''].join('\n');
}
