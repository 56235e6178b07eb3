import type { CoefficientOrder } from '../../packages/parsing/parser.ts';
import type { Entry, Layout, Wishes } from './entry.ts';
import { blocksOf, type Line } from './lines.ts';
import { commentRemover, plainReader } from './plain.ts';
import { statedOrder } from './stated-order.ts';

/** A table must begin within this many lines that are not comments. */
const MOST_TITLE_LINES = 100;

/** Whether a line is plainly one polynomial or number: it has no separator, no quote and no word. */
const isOneInput = (text: string): boolean =>
  /^[\w ()*/^+-]+[,;]?$/.test(text) && /[\d*^+-]|^\w$/.test(text) && !/[a-z]{3}| {2}/i.test(text);

/** How to read a file that begins with these lines, or nothing if it takes more of them to tell. */
async function layoutOf(
  path: string,
  sample: readonly Line[],
  wishes: Wishes,
  isAll: boolean,
): Promise<Layout | undefined> {
  const code = sample.map(({ text }) => text).map(commentRemover());
  const first = code.findIndex((text) => text !== '');
  // Rows that are numbered #1, #2, … look like comments.
  const opening = code[first] ?? sample.find(({ text }) => /^#[,;|\t]/.test(text))?.text;
  if (opening === undefined && !isAll) return undefined;
  const isAlone = (text: string): boolean => !wishes.mayBeTable || (isOneInput(text) && !/\.[ct]sv$/i.test(path));
  const isPlain = opening === undefined || (wishes.column === undefined && isAlone(opening));
  if (!isPlain) {
    const isFinal = isAll || code.filter(Boolean).length > MOST_TITLE_LINES;
    const { tableLayout } = await import('./tables/layout.ts');
    const table = tableLayout({ path, lines: sample, code, isFinal }, wishes);
    if (table !== 'plain') return table;
  }
  const comments = sample.slice(0, Math.max(first, 0)).map(({ text }) => text);
  return { read: plainReader(), order: statedOrder(comments.join('\n')) };
}

/** Some entries of a file, with the order of coefficients that it states. */
export interface Entries {
  readonly entries: readonly Entry[];
  readonly order?: CoefficientOrder;
}

/** The entries of a file, each as soon as it is whole. Its first lines tell whether it is a table, and of what kind. */
export async function* entriesOf(path: string, wishes: Wishes): AsyncGenerator<Entries> {
  let layout: Layout | undefined;
  let held: Line[] = [];
  const taken = ({ read, order }: Layout): Entries => ({
    entries: held.splice(0).flatMap((line) => read(line)),
    order,
  });
  for await (const block of blocksOf(path)) {
    held = held.concat(block);
    layout ??= await layoutOf(path, held, wishes, false);
    if (layout) yield taken(layout);
  }
  layout ??= (await layoutOf(path, held, wishes, true))!;
  yield taken(layout);
  yield { entries: layout.end?.() ?? [], order: layout.order };
}
