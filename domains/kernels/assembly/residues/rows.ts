// A block is a list of polynomials of one length. Outside the kernel it is flat: the rows lie end to end, with no margins.
import { allocateRows, footprint, get, lengthOf, set } from './arena';

export function row(block: usize, j: i32): usize {
  return block + footprint(lengthOf(block)) * j;
}

/** The block of `count` rows that is given flat. */
export function spread(flat: usize, count: i32): usize {
  const length = lengthOf(flat) / count;
  const block = allocateRows(count, length);
  for (let j = 0; j < count; j++) {
    const to = row(block, j);
    for (let i = 0; i < length; i++) set(to, i, get(flat, j * length + i));
  }
  return block;
}

/** Fills `flat` with the beginnings of `count` rows. */
export function gather(flat: usize, block: usize, count: i32): usize {
  const length = lengthOf(flat) / count;
  for (let j = 0; j < count; j++) {
    const from = row(block, j);
    for (let i = 0; i < length; i++) set(flat, j * length + i, get(from, i));
  }
  return flat;
}

/** `length` coefficients of `count` rows, from that of x^top downwards. */
export function reversed(block: usize, count: i32, top: i32, length: i32): usize {
  const out = allocateRows(count, length);
  for (let j = 0; j < count; j++) {
    const from = row(block, j);
    const to = row(out, j);
    for (let i = 0; i < length; i++) set(to, i, get(from, top - i));
  }
  return out;
}

/** The greatest degree in `count` rows, known to be at most `bound`. */
export function degreeOf(block: usize, count: i32, bound: i32): i32 {
  for (let i = bound; i >= 0; i--) for (let j = 0; j < count; j++) if (get(row(block, j), i) !== 0) return i;
  return -1;
}
