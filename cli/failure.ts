import type { ErrorCode } from '../foundation/errors.ts';

/** An error as plain data, which can cross processes. `internal` is a fault of evariste or of a plugin. */
export interface Failure {
  readonly code: ErrorCode | 'internal';
  readonly message: string;
  /** For a syntax error, the text and the position in it. */
  readonly text?: string;
  readonly position?: number;
}

const CODES: readonly unknown[] = ['syntax', 'invalid', 'unsupported', 'limit'];

/** Errors are told by their code, not their class, because a plugin brings its own copy of the library. */
export function failureOf(error: unknown): Failure {
  const { code, message = String(error), text, position } = Object(error) as Partial<Failure>;
  if (code && CODES.includes(code)) return { code, message, text, position };
  return { code: 'internal', message: `unexpected fault: ${message}` };
}

/** Text with no character that a terminal would obey. */
const harmless = (text: string): string =>
  text.replace(/[\t\r\n]/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '?');

const CONTEXT = 38;

function caret(text: string, position: number): string {
  const start = text.length > 2 * CONTEXT ? Math.max(position - CONTEXT, 0) : 0;
  const end = start + 2 * CONTEXT;
  const before = (start > 0 ? '…' : '') + text.slice(start, position);
  const after = text.slice(position, end) + (end < text.length ? '…' : '');
  return `\n  ${harmless(before + after)}\n  ${' '.repeat([...before].length)}^`;
}

/** Prints one message on standard error, and makes the exit status non-zero. */
export function report({ message, text, position }: Failure): void {
  process.stderr.write(
    `evariste: ${harmless(message)}${text && position !== undefined ? caret(text, position) : ''}\n`,
  );
  process.exitCode = 1;
}

/** Prints a warning on standard error. */
export function warn(message: string): void {
  process.stderr.write(`evariste: warning: ${harmless(message)}\n`);
}
