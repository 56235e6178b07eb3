import { InvalidError, ParseError } from '../foundation/errors.ts';

/** A stretch of a type expression, which keeps its place for error messages. */
export interface Span {
  readonly whole: string;
  readonly start: number;
  readonly text: string;
}

/** `Name` or `Name(argument, …)`. Each argument is read later, by the parameter that receives it. */
export interface Application {
  readonly name: string;
  readonly arguments: readonly Span[];
}

const CLOSING: Record<string, string | undefined> = { '(': ')', '[': ']' };

/** An error at the start of a span, or `offset` characters into it. */
export function errorAt(span: Span, cause: string, offset: number = 0): ParseError {
  return new ParseError(cause, span.whole, span.start + offset);
}

function within(span: Span, start: number, end: number): Span {
  const text = span.text.slice(start, end);
  return { whole: span.whole, start: span.start + end - text.trimStart().length, text: text.trim() };
}

/** The whole of a type expression. */
export function spanOf(text: string): Span {
  if (typeof text !== 'string') throw new InvalidError(`a type expression must be text, not ${typeof text}`);
  return within({ whole: text, start: 0, text }, 0, text.length);
}

/** The comma-separated items in the brackets that open at `offset` and must close at the end of the span. */
export function itemsOf(span: Span, offset: number = 0): Span[] {
  const items: Span[] = [];
  const awaited: string[] = [];
  let start = offset + 1;
  for (let at = offset; at < span.text.length; at++) {
    const sign = span.text[at];
    if (at > offset && awaited.length === 0) throw errorAt(span, 'unexpected text after the brackets', at);
    if (CLOSING[sign]) awaited.push(CLOSING[sign]);
    else if (')]'.includes(sign) && awaited.pop() !== sign) throw errorAt(span, `unexpected "${sign}"`, at);
    if (awaited.length === 0 || (awaited.length === 1 && sign === ',')) {
      items.push(within(span, start, at));
      start = at + 1;
    }
  }
  if (awaited.length > 0) throw errorAt(span, `expected "${awaited.at(-1)}"`, span.text.length);
  return items.length === 1 && items[0].text === '' ? [] : items;
}

/** The name at the head of a type expression, and its arguments. */
export function readApplication(span: Span): Application {
  const [head, name] = /^([A-Za-z]\w*)?\s*/.exec(span.text)!;
  if (name === undefined) throw errorAt(span, 'expected the name of a domain');
  if (head.length === span.text.length) return { name, arguments: [] };
  if (span.text[head.length] !== '(') throw errorAt(span, 'expected "("', head.length);
  return { name, arguments: itemsOf(span, head.length) };
}
