// V8 trusts bytecode: it crashes on a damaged cache, and runs a stale one if the source has kept its length. So a cache
// file ends in a checksum of the source and the bytecode together.
import { closeSync, openSync, readFileSync, readSync, statSync, writeFileSync } from 'node:fs';
import { binary } from '../../domains/kernels/generated/checksum.ts';

/** A program's text, which is ASCII, and its bytecode if that can be trusted. */
export interface Code {
  readonly source: string;
  readonly bytecode?: Buffer;
}

const CHECKSUM_BYTES = 8;
const PAGE_BYTES = 2 ** 16;

function readInto(target: Buffer, path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    return target.subarray(0, readSync(descriptor, target, 0, target.length, 0));
  } finally {
    closeSync(descriptor);
  }
}

/** Reads both files straight into the memory of the checksum kernel: a copy would cost more than the sum. */
function readPair(sourcePath: string, cachePath: string): Required<Code> & { stored: bigint; actual: bigint } {
  const sourceLength = statSync(sourcePath).size;
  const pages = Math.ceil((sourceLength + statSync(cachePath).size) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const bytes = Buffer.from(memory.buffer);
  const source = readInto(bytes.subarray(0, sourceLength), sourcePath).toString('latin1');
  const cache = readInto(bytes.subarray(sourceLength), cachePath);
  const bytecode = cache.subarray(0, -CHECKSUM_BYTES);
  const stored = cache.readBigInt64LE(bytecode.length);
  cache.fill(0, bytecode.length);
  const kernel = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(binary, 'base64')), { env: { memory } });
  const checksum = kernel.exports.checksum as (length: number) => bigint;
  return { source, bytecode, stored, actual: checksum(sourceLength + bytecode.length) };
}

/** Reads a program, with the bytecode of the cache file only if it was saved for that very text and is intact. */
export function readCode(sourcePath: string, cachePath: string): Code {
  try {
    const { stored, actual, ...code } = readPair(sourcePath, cachePath);
    if (stored === actual) return code;
  } catch {
    // A cache that cannot be read or checked is as good as none.
  }
  return { source: readFileSync(sourcePath, 'latin1') };
}

/** Writes a cache file that `readCode` accepts for the program as it now is. */
export function saveBytecode(sourcePath: string, cachePath: string, bytecode: Buffer): void {
  const cache = Buffer.concat([bytecode, Buffer.alloc(CHECKSUM_BYTES)]);
  writeFileSync(cachePath, cache);
  cache.writeBigInt64LE(readPair(sourcePath, cachePath).actual, bytecode.length);
  writeFileSync(cachePath, cache);
}
