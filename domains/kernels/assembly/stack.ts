// The allocator of every kernel. Memory is a stack: a routine takes what it needs above a mark, and releases the mark.

const BOTTOM: usize = (__heap_base + 15) & ~15;
const PAGE_BITS = 16;
/** Memory grows by at least so many pages, as each growth is slow and detaches the caller's views. */
const LEAST_GROWTH = 16;

let top: usize = BOTTOM;

export function mark(): usize {
  return top;
}

/** Frees everything allocated since `mark` gave this address. */
export function release(address: usize): void {
  top = address;
}

export function releaseAll(): void {
  top = BOTTOM;
}

/** The address of so many bytes of zeros, a multiple of 16. It traps when the memory cannot hold them. */
export function reserve(bytes: u64): usize {
  const start = top;
  const end = u64(start) + bytes;
  if (end >> 32 !== 0) unreachable();
  const missing = i32(end >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0 && memory.grow(max(missing, LEAST_GROWTH)) < 0) unreachable();
  top = usize(end);
  for (let at = start; at < usize(end); at += 16) v128.store(at, i32x4.splat(0));
  return start;
}
