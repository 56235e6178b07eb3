import { Fp } from './field';
import { Words } from './memory';

/** Reduces `count` packed integers. Each is a header, 2·(number of limbs) + sign, then 28-bit limbs from the top. */
export function reduceIntegers(out: Words, packed: Words, count: i32): void {
  const radix = Fp.of(1 << 28);
  for (let i = 0; i < count; i++) {
    const limbs = <i32>(packed[0] >> 1);
    let residue: u32 = 0;
    for (let j = 1; j <= limbs; j++) residue = Fp.reduce(<u64>residue * radix + <u64>packed[j] * Fp.twoTo32);
    out[i] = packed[0] & 1 ? Fp.neg(residue) : residue;
    packed = packed.from(limbs + 1);
  }
}
