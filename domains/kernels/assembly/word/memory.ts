// Arrays of words and of doubles.
import { reserve } from '../stack';

/** An array of 32-bit words. It is a bare address, with no length. */
@unmanaged
export class Words {
  @inline @operator('[]') get(i: i32): u32 {
    return load<u32>(changetype<usize>(this) + (i << 2));
  }

  @inline @operator('[]=') set(i: i32, word: u32): void {
    store<u32>(changetype<usize>(this) + (i << 2), word);
  }

  /** The array that starts at index i. */
  @inline from(i: i32): Words {
    return changetype<Words>(changetype<usize>(this) + (i << 2));
  }

  @inline lanes(i: i32): v128 {
    return v128.load(changetype<usize>(this) + (i << 2));
  }

  @inline setLanes(i: i32, lanes: v128): void {
    v128.store(changetype<usize>(this) + (i << 2), lanes);
  }

  /** Word i in all four lanes. */
  @inline splat(i: i32): v128 {
    return v128.load32_splat(changetype<usize>(this) + (i << 2));
  }
}

/** An array of doubles. */
@unmanaged
export class Reals {
  @inline @operator('[]') get(i: i32): f64 {
    return load<f64>(changetype<usize>(this) + (i << 3));
  }

  @inline @operator('[]=') set(i: i32, real: f64): void {
    store<f64>(changetype<usize>(this) + (i << 3), real);
  }
}

const ADDRESSABLE_WORDS: f64 = 1073741824;

/** The length rounded up to whole vectors. */
export function padded(length: i32): i32 {
  return (length + 3) & ~3;
}

/** Zeros, with a spare vector of zeros on either side, so that vector code may run over the ends. */
export function zeros(length: i32): Words {
  return changetype<Words>(reserve(32 + ((<u64>(<u32>padded(length))) << 2)) + 16);
}

/** As `zeros`, for a length that may not fit in a word. */
export function checkedZeros(length: f64): Words {
  if (!(length < ADDRESSABLE_WORDS)) unreachable();
  return zeros(<i32>length);
}

/** Zeros for `rows` rows of `columns` words. Once it is there, no index into it overflows. */
export function matrix(rows: i32, columns: i32): Words {
  return checkedZeros(<f64>rows * <f64>columns);
}

export function reals(length: i32): Reals {
  return changetype<Reals>(zeros(2 * length));
}

/** A record whose fields are zero. */
export function record<T>(): T {
  return changetype<T>(zeros((<i32>offsetof<T>()) >> 2));
}

/** Copies exactly `length` words. */
export function copy(target: Words, source: Words, length: i32): void {
  let i = 0;
  for (; i + 4 <= length; i += 4) target.setLanes(i, source.lanes(i));
  for (; i < length; i++) target[i] = source[i];
}

export function copyOf(source: Words, length: i32): Words {
  const target = zeros(length);
  copy(target, source, length);
  return target;
}
