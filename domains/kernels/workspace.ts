/** What every module built on assembly/word/memory.ts exports. */
export interface StackKernel {
  readonly memory: WebAssembly.Memory;
  mark(): number;
  release(mark: number): void;
  zeros(length: number): number;
}

/** Runs `work`, then frees all that it took of the kernel's memory. */
export function withWorkspace<T>(kernel: StackKernel, work: () => T): T {
  const mark = kernel.mark();
  try {
    return work();
  } finally {
    kernel.release(mark);
  }
}

/** A view of words in the kernel's memory. The next call to the kernel may detach it. */
export function wordsAt(kernel: StackKernel, address: number, length: number): Uint32Array {
  return new Uint32Array(kernel.memory.buffer, address >>> 0, length);
}

/** Copies words into the kernel and returns their address. A record is written as the list of its fields. */
export function putWords(kernel: StackKernel, words: ArrayLike<number>): number {
  const address = kernel.zeros(words.length);
  wordsAt(kernel, address, words.length).set(words);
  return address;
}

/** Copies doubles into the kernel and returns their address. */
export function putReals(kernel: StackKernel, reals: ArrayLike<number>): number {
  const address = kernel.zeros(2 * reals.length);
  new Float64Array(kernel.memory.buffer, address >>> 0, reals.length).set(reals);
  return address;
}

/** Copies integers into the kernel, packed as assembly/word/integers.ts reads them, and returns their address. */
export function putIntegers(kernel: StackKernel, integers: readonly bigint[]): number {
  const packed: number[] = [];
  for (const integer of integers) {
    const sign = integer < 0n ? 1 : 0;
    const magnitude = sign ? -integer : integer;
    if (magnitude < 0x10000000n) {
      packed.push(2 + sign, Number(magnitude));
      continue;
    }
    const digits = magnitude.toString(16);
    packed.push(2 * Math.ceil(digits.length / 7) + sign);
    for (let end = digits.length % 7 || 7; end <= digits.length; end += 7) {
      packed.push(parseInt(digits.substring(end - 7, end), 16));
    }
  }
  return putWords(kernel, packed);
}
