/**
 * - `syntax`: the text cannot be read.
 * - `invalid`: it was read, but the question has no answer.
 * - `unsupported`: it has an answer that this method or version cannot give.
 * - `limit`: it is past a stated limit.
 */
export type ErrorCode = 'syntax' | 'invalid' | 'unsupported' | 'limit';

/** Every error that evariste raises on purpose. */
export class EvaristeError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Text that cannot be read. `position` counts from 0 in `text`; the message counts from 1. */
export class ParseError extends EvaristeError {
  override readonly name = 'ParseError';
  readonly text: string;
  readonly position: number;

  constructor(cause: string, text: string, position: number) {
    super('syntax', `${cause} at position ${position + 1}`);
    this.text = text;
    this.position = position;
  }
}

/** A question with no answer. */
export class InvalidError extends EvaristeError {
  override readonly name = 'InvalidError';

  constructor(message: string) {
    super('invalid', message);
  }
}

/** A question with an answer that this method cannot give. The message names what can. */
export class UnsupportedError extends EvaristeError {
  override readonly name = 'UnsupportedError';

  constructor(message: string) {
    super('unsupported', message);
  }
}

/** Input past a stated limit. */
export class LimitError extends EvaristeError {
  override readonly name = 'LimitError';

  constructor(message: string) {
    super('limit', message);
  }
}
