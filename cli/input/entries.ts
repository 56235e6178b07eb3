import { warn } from '../failure.ts';
import { type Line, linesOf } from './lines.ts';

/** Magma's comment sign, unless it stands close between two operands, as in Julia's fraction 3//4. */
const SLASHES = /(?<![\w)])\/\/|\/\/(?![\d(]|-\d|[a-z]\b)/;
/** Comments to the end of the line, as in Sage and GAP, Magma, PARI/GP and LaTeX; and those in brackets. */
const COMMENT = new RegExp(String.raw`/\*.*?\*/|\(\*\s.*?\*\)|(?:#|${SLASHES.source}|\\\\).*|^\s*%(?!\d+\s*=).*`, 'g');
/** A comment that is all arithmetic may be the rest of a fraction that was typed with spaces. */
const SPACED_FRACTION = /[\w)](?:\s+\/\/\s*|\/\/\s+)\d+(?:[\d\s()*/^+-]|[a-z]\b)*$/;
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
    if (entry !== '' && SPACED_FRACTION.test(text.slice(-200))) {
      warn(`line ${number}: the text after // is read as a comment; write a fraction without spaces, as 3//4`);
    }
    inComment = entry.startsWith('/*');
    if (entry !== '' && !inComment) yield { text: entry, number };
  }
}
