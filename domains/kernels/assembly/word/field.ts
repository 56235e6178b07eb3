import { Words } from './memory';

/** The integers modulo the current odd p < 2^30. A residue a is held as a·2^32 mod p (Montgomery, 1985). */
export class Fp {
  static p: u32 = 0;
  /** 1/p modulo 2^32. */
  static pInverse: u32 = 0;
  static one: u32 = 0;
  static twoTo32: u32 = 0;

  static use(p: u32): void {
    let inverse = p;
    for (let i = 0; i < 4; i++) inverse *= 2 - p * inverse;
    Fp.p = p;
    Fp.pInverse = inverse;
    Fp.one = (0 - p) % p;
    Fp.twoTo32 = <u32>(((<u64>Fp.one) << 32) % p);
  }

  /** x / 2^32 modulo p, for x < p·2^32. It also turns a residue back into a plain integer. */
  @inline static reduce(x: u64): u32 {
    return Fp.sub(<u32>(x >> 32), <u32>((<u64>(<u32>x * Fp.pInverse) * Fp.p) >> 32));
  }

  @inline static of(integer: u32): u32 {
    return Fp.mul(integer, Fp.twoTo32);
  }

  @inline static sub(a: u32, b: u32): u32 {
    const difference = a - b;
    return difference + (Fp.p & ((<i32>difference) >> 31));
  }

  @inline static add(a: u32, b: u32): u32 {
    return Fp.sub(a + b, Fp.p);
  }

  @inline static neg(a: u32): u32 {
    return Fp.sub(0, a);
  }

  @inline static mul(a: u32, b: u32): u32 {
    return Fp.reduce(<u64>a * b);
  }

  static pow(base: u32, exponent: u32): u32 {
    let power = Fp.one;
    for (; exponent > 0; exponent >>= 1) {
      if (exponent & 1) power = Fp.mul(power, base);
      base = Fp.mul(base, base);
    }
    return power;
  }

  static inv(a: u32): u32 {
    return Fp.pow(a, Fp.p - 2);
  }
}

/** Four residues at a time. `p` is the modulus in every lane. */
export class Lanes {
  /** Brings [0, 2p) into [0, p). */
  @inline static trim(a: v128, p: v128): v128 {
    return i32x4.min_u(a, i32x4.sub(a, p));
  }

  @inline static add(a: v128, b: v128, p: v128): v128 {
    return Lanes.trim(i32x4.add(a, b), p);
  }

  @inline static sub(a: v128, b: v128, p: v128): v128 {
    const difference = i32x4.sub(a, b);
    return i32x4.min_u(difference, i32x4.add(difference, p));
  }

  @inline static highProduct(a: v128, b: v128): v128 {
    return i32x4.shuffle(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b), 1, 3, 5, 7);
  }

  /** a·w, where quotient = floor(w·2^32 / p) (Shoup; see Harvey, 2014). */
  @inline static times(a: v128, w: v128, quotient: v128, p: v128): v128 {
    return Lanes.trim(i32x4.sub(i32x4.mul(a, w), i32x4.mul(Lanes.highProduct(a, quotient), p)), p);
  }

  /** Montgomery's reduction of two pairs of 64-bit sums, each below 2p·2^32. */
  @inline static reduce(left: v128, right: v128, p: v128): v128 {
    const multiple = i32x4.mul(i32x4.shuffle(left, right, 0, 2, 4, 6), i32x4.splat(Fp.pInverse));
    return Lanes.sub(Lanes.trim(i32x4.shuffle(left, right, 1, 3, 5, 7), p), Lanes.highProduct(multiple, p), p);
  }

  /**
   * The sum over i < count of weights[i] times the vector at rows[i·stride]. Nearly all the arithmetic goes through here.
   * Entries are below 2^30, so eight products raise the high word of a sum by less than 2p, which is then taken off.
   */
  @inline static combination(weights: Words, count: i32, rows: Words, stride: i32): v128 {
    const excess = i64x2.splat((<u64>Fp.p) << 33);
    let left = i64x2.splat(0);
    let right = left;
    for (; count > 0; count -= 8) {
      const end = weights.from(min(count, 8));
      do {
        const weight = weights.splat(0);
        const row = rows.lanes(0);
        left = i64x2.add(left, i64x2.extmul_low_i32x4_u(row, weight));
        right = i64x2.add(right, i64x2.extmul_high_i32x4_u(row, weight));
        weights = weights.from(1);
        rows = rows.from(stride);
      } while (weights !== end);
      left = Lanes.trim(left, excess);
      right = Lanes.trim(right, excess);
    }
    return Lanes.reduce(left, right, i32x4.splat(Fp.p));
  }
}
