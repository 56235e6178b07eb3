// A polynomial is the address of its coefficients, doubles in ascending order. Eight zeros lie on each side, so that
// vector loops need no special first or last turn, and the length lies before them.
import { reserve } from '../stack';

const MARGIN: usize = 64;
const HEADER: usize = MARGIN + 16;
const LONGEST: u32 = (1 << 29) - 32;

/** Bytes from one polynomial of this length to the next one allocated. */
export function footprint(length: i32): usize {
  return HEADER + (usize((length + 1) & ~1) << 3) + MARGIN;
}

/** `count` polynomials of `length` zeros, each a footprint after the last. */
export function allocateRows(count: i32, length: i32): usize {
  // Below this bound the footprint is right.
  if (u32(length) > LONGEST) unreachable();
  const size = footprint(length);
  const first = reserve(u64(size) * u64(count)) + HEADER;
  for (let i = 0; i < count; i++) setLength(first + size * i, length);
  return first;
}

export function allocate(length: i32): usize {
  return allocateRows(1, length);
}

export function lengthOf(a: usize): i32 {
  return load<i32>(a - HEADER);
}

export function setLength(a: usize, length: i32): void {
  store<i32>(a - HEADER, length);
}

export function get(a: usize, i: i32): f64 {
  return load<f64>(a + (usize(i) << 3));
}

export function set(a: usize, i: i32, value: f64): void {
  store<f64>(a + (usize(i) << 3), value);
}

/** Drops leading zeros. */
export function trim(a: usize): usize {
  let length = lengthOf(a);
  while (length > 0 && get(a, length - 1) === 0) length--;
  setLength(a, length);
  return a;
}

/** Keeps the first `length` coefficients. */
export function truncate(a: usize, length: i32): void {
  for (let i = lengthOf(a) - 1; i >= length; i--) set(a, i, 0);
  setLength(a, length);
}

/** Overwrites `target`, which has room for it, with `source`. */
export function assign(target: usize, source: usize): usize {
  const length = lengthOf(source);
  truncate(target, length);
  for (let at: usize = 0; at < usize(length) << 3; at += 16) v128.store(target + at, v128.load(source + at));
  return target;
}

export function copy(a: usize): usize {
  return assign(allocate(lengthOf(a)), a);
}
