/** What every module that is handed arrays of words exports. */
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
  // The limbs go straight into the kernel: together they may be more than a list can hold.
  const magnitudes = integers.map((integer) => {
    const magnitude = integer < 0n ? -integer : integer;
    return magnitude < 0x10000000n ? Number(magnitude) : magnitude.toString(16);
  });
  const limbs = (magnitude: number | string): number =>
    typeof magnitude === 'number' ? 1 : Math.ceil(magnitude.length / 7);
  const length = magnitudes.reduce((sum: number, magnitude) => sum + 1 + limbs(magnitude), 0);
  const address = kernel.zeros(length);
  const packed = wordsAt(kernel, address, length);
  let at = 0;
  magnitudes.forEach((magnitude, i) => {
    packed[at++] = 2 * limbs(magnitude) + (integers[i] < 0n ? 1 : 0);
    if (typeof magnitude === 'number') {
      packed[at++] = magnitude;
      return;
    }
    for (let end = magnitude.length % 7 || 7; end <= magnitude.length; end += 7) {
      packed[at++] = parseInt(magnitude.substring(end - 7, end), 16);
    }
  });
  return address;
}
