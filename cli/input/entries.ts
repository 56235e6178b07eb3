import { type Line, linesOf } from './lines.ts';

/** Comments to the end of the line, as in Sage and GAP, Magma, PARI/GP and LaTeX; and those in brackets. */
const COMMENT = /\/\*.*?\*\/|\(\*\s.*?\*\)|(?:#|\/\/|\\\\).*|^\s*%(?!\d+\s*=).*/g;
/** PARI/GP's `%1 =` before a result, and the `data = [` that opens a list of entries. */
const PREFIX = /^(?:%\d+\s*=|(?:\w+\s*:?=\s*)?\[(?=\s*(?:$|\[)))/;

const count = (text: string, sign: string): number => text.split(sign).length - 1;

/** The text without the marks that end an entry. A regular expression would take quadratic time on a long run. */
function withoutEnding(text: string): string {
  let end = text.length;
  while (end > 0 && /[\s,;\\]/.test(text[end - 1])) end--;
  return text.slice(0, end);
}

/** A line without what surrounds its entry: comments, separators, quotes, and the brackets of an enclosing list. */
function entryOf(line: string): string {
  // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
  const bare = withoutEnding(line.replace(/[\ufeff\x1a]/g, '').replace(COMMENT, ' ')).trim();
  const text = bare.replace(PREFIX, '').trim();
  const closesList = text.endsWith(']') && count(text, ']') > count(text, '[');
  return withoutEnding(closesList ? text.slice(0, -1) : text).replace(/^["'“‘](.*)["'”’]$/, '$1');
}

/** The entries of a file that holds one a line, as people and other programs save them. */
export async function* entriesOf(path: string): AsyncGenerator<Line> {
  let inComment = false;
  for await (const { text, number } of linesOf(path)) {
    if (inComment && !text.includes('*/')) continue;
    const entry = entryOf(inComment ? text.slice(text.indexOf('*/') + 2) : text);
    inComment = entry.startsWith('/*');
    if (entry !== '' && !inComment) yield { text: entry, number };
  }
}
