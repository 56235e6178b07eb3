import { createReadStream, fstatSync, statSync } from 'node:fs';
import { InvalidError, LimitError } from '../../foundation/errors.ts';

/** A line of a file, numbered from 1. */
export interface Line {
  readonly text: string;
  readonly number: number;
  /** About what share of its file ends with it. A pipe does not tell. */
  readonly share?: number;
}

/** Half of what the engine can hold in a string. */
const LONGEST_LINE = 2 ** 28;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Why a file cannot be used, in words. */
export function fileError(action: string, path: string, error: unknown): InvalidError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InvalidError(`cannot ${action} ${path}: ${CAUSES[code] ?? message}`);
}

async function* bytesOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** By the byte-order mark, or else by the zero byte that UTF-16 puts beside an ASCII character. */
function encodingOf(start: Buffer, path: string): string {
  const mark = start.toString('hex', 0, 4);
  const refuse = (what: string): never => {
    throw new InvalidError(`${path === '-' ? 'the input' : path} is ${what}; save it as UTF-8 or UTF-16 text`);
  };
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(mark)) refuse('UTF-32 or binary');
  if (/^(1f8b|504b0304)/.test(mark)) refuse('compressed');
  if (/^(fffe|..00)/.test(mark)) return 'utf-16le';
  return /^(feff|00)/.test(mark) ? 'utf-16be' : 'utf-8';
}

/** The decoded chunks, each with the number of bytes read so far. */
async function* textOf(path: string): AsyncGenerator<[text: string, read: number]> {
  let [start, read] = [Buffer.alloc(0), 0];
  let decoder: TextDecoder | undefined;
  for await (let bytes of bytesOf(path)) {
    read += bytes.length;
    if (!decoder) {
      bytes = start = Buffer.concat([start, bytes]);
      if (start.length < 2) continue;
      decoder = new TextDecoder(encodingOf(start, path));
    }
    yield [decoder.decode(bytes, { stream: true }), read];
  }
  yield [decoder ? decoder.decode() : start.toString(), read];
}

/** The bytes of a file, or of standard input for `-`. A pipe or a terminal has no size. */
export function sizeOf(path: string): number | undefined {
  try {
    const status = path === '-' ? fstatSync(0) : statSync(path);
    return status.isFile() ? status.size : undefined;
  } catch {
    return undefined;
  }
}

/** The lines of a file, or of standard input for `-`, in blocks of those that arrive together. Any line end will do. */
export async function* blocksOf(path: string): AsyncGenerator<Line[]> {
  const size = sizeOf(path);
  let [rest, number, before, endedInReturn] = ['', 0, 0, false];
  for await (const [chunk, read] of textOf(path)) {
    const text: string = endedInReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    if (chunk !== '') endedInReturn = text.endsWith('\r');
    const parts = text.includes('\r') ? text.split(/\r+\n|\r|\n/) : text.split('\n');
    parts[0] = rest + parts[0];
    rest = parts.pop()!;
    if (rest.length > LONGEST_LINE)
      throw new LimitError(`line ${number + 1} is longer than ${LONGEST_LINE} characters`);
    if (parts.length === 0) continue;
    const step = (read - before) / parts.length;
    yield parts.map((part) => ({ text: part, number: ++number, share: size ? (before += step) / size : undefined }));
  }
  if (rest !== '') yield [{ text: rest, number: number + 1, share: size ? 1 : undefined }];
}
