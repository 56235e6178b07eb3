import { type ErrorCode, InvalidError, LimitError, ParseError, UnsupportedError } from '../../foundation/errors.ts';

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

/** The error that a failure stands for. */
export function errorOf({ code, message, text = '', position = 0 }: Failure): Error {
  if (code === 'internal') return Object.assign(new Error(message), { code });
  if (code === 'syntax') return Object.assign(new ParseError('', text, position), { message });
  return new { invalid: InvalidError, unsupported: UnsupportedError, limit: LimitError }[code](message);
}
