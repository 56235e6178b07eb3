import { bitLength } from './integer-arithmetic.ts';

/** log2 |n|, to the precision of a double, for an integer of any size. It is -Infinity at 0. */
export function log2Magnitude(n: bigint): number {
  const approximation = Math.abs(Number(n));
  if (approximation < Infinity) return Math.log2(approximation);
  const dropped = bitLength(n) - 64;
  return dropped + Math.log2(Math.abs(Number(n >> BigInt(dropped))));
}
