/**
 * A 32-bit hash of an ordered pair, with MurmurHash3's multipliers. Sums of such hashes stand for multisets. The tables
 * of labels hold its values, so a change here means building them again.
 */
export function mix(a: number, b: number): number {
  let z = (Math.imul(a, 0xcc9e2d51) + Math.imul(b ^ (b >>> 15), 0x1b873593) + 0x9e3779b9) | 0;
  z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
  return z ^ (z >>> 13);
}
