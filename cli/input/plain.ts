import { warn } from '../failure.ts';
import type { Line } from './lines.ts';

/** Magma's comment sign, unless it stands close between two operands, as in Julia's fraction 3//4. */
const SLASHES = /(?<![\w)])\/\/|\/\/(?![\d(]|-\d|[a-z]\b)/;
/** Comments to the end of the line, as in Sage and GAP, Magma, PARI/GP and LaTeX; those in brackets; and strings, which hold none. */
const COMMENT = new RegExp(
  String.raw`"[^"]*"|/\*.*?\*/|\(\*\s.*?\*\)|(?:#|${SLASHES.source}|\\\\).*|^\s*%(?!\d+\s*=).*`,
  'g',
);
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

/** A line without what surrounds its entry: separators, quotes, and the brackets of an enclosing list. */
export function entryOf(line: string): string {
  const text = withoutEnding(line).replace(PREFIX, '').trim();
  const closesList = text.endsWith(']') && count(text, ']') > count(text, '[');
  return withoutEnding(closesList ? text.slice(0, -1) : text).replace(/^["'“‘](.*)["'”’]$/, '$1');
}

/** The text without a stray byte-order mark, or the Ctrl-Z with which DOS ends a file. */
export const withoutMarks = (text: string): string => text.replaceAll('\ufeff', '').replaceAll('\x1a', '');

/** A function that takes the lines of a file in turn, and gives each without its comments. */
export function commentRemover(): (text: string) => string {
  let inComment = false;
  return (text) => {
    if (inComment && !text.includes('*/')) return '';
    const rest = inComment ? text.slice(text.indexOf('*/') + 2) : text;
    const code = withoutMarks(rest)
      .replace(COMMENT, (comment) => (comment[0] === '"' ? comment : ' '))
      .trim();
    inComment = code.startsWith('/*');
    return inComment ? '' : code;
  };
}

/** A function that takes the lines of a file with one entry a line, as people and other programs save them. */
export function plainReader(): (line: Line) => Line[] {
  const uncommented = commentRemover();
  return (line) => {
    const text = entryOf(uncommented(line.text));
    if (text !== '' && line.text.includes('//') && SPACED_FRACTION.test(line.text.slice(-200))) {
      warn(`line ${line.number}: the text after // is read as a comment; write a fraction without spaces, as 3//4`);
    }
    return text === '' ? [] : [{ text, number: line.number, share: line.share }];
  };
}
