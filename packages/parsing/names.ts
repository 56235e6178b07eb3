import { GREEK_NAMES } from '../../foundation/printing/greek.ts';

/** A name that was read, and where it ends in the text. */
export interface Name {
  readonly name: string;
  readonly end: number;
}

/** Unicode classes take milliseconds to compile, so ASCII text never meets one. */
const OTHER_LETTER = /\p{L}/uy;
const STEM = new RegExp(`${[...new Set(GREEK_NAMES.values())].join('|')}|[a-zA-Z]`, 'y');
const INDEX = /(\d+)|_(\d+)|_\{\s*(\d+)\s*\}|\[\s*(\d+)\s*\]|([₀-₉]+)/y;

/** The match of a sticky pattern at a position. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function withIndex(stem: string, text: string, at: number): Name {
  const match = matchAt(INDEX, text, at);
  if (!match) return { name: stem, end: at };
  const digits = match[1] ?? match[2] ?? match[3] ?? match[4] ?? match[5].normalize('NFKC');
  return { name: stem + digits.replace(/^0+(?=\d)/, ''), end: at + match[0].length };
}

/** One letter, or a Greek letter or its name, with an optional index. */
export function letterAt(text: string, at: number): Name | undefined {
  const stem = matchAt(text[at] < '\x80' ? STEM : OTHER_LETTER, text, at)?.[0];
  return stem === undefined ? undefined : withIndex(GREEK_NAMES.get(stem) ?? stem, text, at + stem.length);
}

/** The longest of the declared names that starts here. Its index may be written in any way. */
export function declaredAt(text: string, at: number, declared: readonly string[]): Name | undefined {
  let longest: Name | undefined;
  for (const name of declared) {
    const stem = name.replace(/_?\d+$/, '');
    if (!text.startsWith(stem, at)) continue;
    const read = withIndex(stem, text, at + stem.length);
    if (read.name === name.replace(/_(?=\d+$)/, '') && read.end > (longest?.end ?? at))
      longest = { name, end: read.end };
  }
  return longest;
}

/** Whether the text can name a variable: a letter, then letters, digits and underscores. */
export const isName = (text: string): boolean => /^[a-z]\w*$/i.test(text) || /^\p{L}[\p{L}\d_]*$/u.test(text);

/** Alphabetical order, with indices compared as numbers: x2 comes before x10. */
export function compareNames(a: string, b: string): number {
  const [, stemOfA, indexOfA] = /^(.*?)(\d*)$/s.exec(a)!;
  const [, stemOfB, indexOfB] = /^(.*?)(\d*)$/s.exec(b)!;
  return stemOfA === stemOfB ? Number(indexOfA || -1) - Number(indexOfB || -1) : stemOfA < stemOfB ? -1 : 1;
}
