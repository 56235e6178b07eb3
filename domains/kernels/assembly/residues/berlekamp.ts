// Berlekamp's algorithm over F_2. The v with v² = v modulo a square-free f are 0 or 1 modulo each irreducible factor.
import { mark, release } from '../stack';
import { allocate, allocateRows, footprint, lengthOf, setLength } from './arena';
import { addShifted, binaryGcd, binaryRemainder, degreeOf, degreeWithin, flip } from './binary';

/** Bits are no doubles, and are copied as they are. */
function copied(a: usize, words: i32): usize {
  const out = allocate(words);
  memory.copy(out, a, usize(words) << 3);
  return out;
}

function entry(list: usize, i: i32): usize {
  return load<usize>(list + (usize(i) << 3));
}

function setEntry(list: usize, i: i32, address: usize): void {
  store<usize>(list + (usize(i) << 3), address);
}

/** Eliminates in a row until its upper half has a leading bit that no pivot has, and gives that bit; negative if none is left. */
function eliminate(row: usize, words: i32, pivots: usize): i32 {
  const upper = row + (usize(words) << 3);
  for (let top = degreeWithin(upper, words); top >= 0; top = degreeWithin(upper, (top >> 6) + 1)) {
    const pivot = entry(pivots, top);
    if (!pivot) return top;
    for (let at: usize = 0, end = usize(words + (top >> 6)) << 3; at <= end; at += 16) {
      v128.store(row + at, v128.xor(v128.load(row + at), v128.load(pivot + at)));
    }
  }
  return -1;
}

/** The addresses of a basis of those v. A row holds some v in its lower half, and v² - v in its upper half. */
function idempotents(f: usize, words: i32): usize {
  const n = degreeOf(f);
  const rows = allocateRows(n, 2 * words);
  const pivots = allocate(n);
  const basis = allocate(n);
  let square = allocate(words + 1);
  let next = allocate(words + 1);
  let count = 0;
  flip(square, 0);
  for (let i = 0; i < n; i++) {
    const row = rows + footprint(2 * words) * i;
    memory.copy(row + (usize(words) << 3), square, usize(words) << 3);
    flip(row, i);
    flip(row, 64 * words + i);
    const top = eliminate(row, words, pivots);
    if (top >= 0) setEntry(pivots, top, row);
    else setEntry(basis, count++, row);

    memory.fill(next, 0, usize(words + 1) << 3);
    addShifted(next, square, n, 2);
    const last = square;
    square = binaryRemainder(next, f, 0);
    next = last;
  }
  setLength(basis, count);
  return basis;
}

/** The irreducible factors of a square-free f of positive degree, end to end, each as long as f. */
export function binaryFactors(f: usize): usize {
  const words = lengthOf(f);
  const basis = idempotents(f, words);
  const total = lengthOf(basis);
  const factors = allocate(total * words);
  const bytes = usize(words) << 3;
  memory.copy(factors, f, bytes);
  const v = allocate(words);
  let seed: u64 = 1;
  for (let count = 1; count < total;) {
    // A random v splits each reducible factor at least half the time. The generator is Knuth's.
    for (let k = 0; k < total; k++) {
      seed = seed * 6364136223846793005 + 1442695040888963407;
      if (seed >> 63) addShifted(v, entry(basis, k), degreeOf(f), 0);
    }
    for (let i = 0, known = count; i < known; i++) {
      const start = mark();
      const g = copied(factors + bytes * i, words);
      const divisor = binaryGcd(copied(v, words), copied(g, words));
      if (degreeOf(divisor) > 0 && degreeOf(divisor) < degreeOf(g)) {
        binaryRemainder(g, divisor, factors + bytes * count++);
        memory.copy(factors + bytes * i, divisor, bytes);
      }
      release(start);
    }
  }
  return factors;
}
