import type { Ring } from './ring.ts';

/** Every integer up to this is tried. */
const SMALL = 1024n;
/** Integers that a ring of positive characteristic is likely to reduce before it prints them. */
const REDUCED = [-1n, 2n ** 1024n];

/**
 * Whether n·1 is zero for just the multiples n of the declared characteristic, among the n most likely to refute it:
 * small ones, its quotients by small ones, and the differences between an integer and the digits that it prints as.
 */
export function hasDeclaredCharacteristic<T>(R: Ring<T>): boolean {
  const { characteristic: c, one } = R;
  const agrees = (n: bigint, image: T = R.multiple(one, n)): boolean =>
    R.isZero(image) === (c === 0n ? n === 0n : n % c === 0n);
  if (c < 0n) return false;
  for (let n = 1n, image = one; n <= SMALL; n++, image = R.add(image, one)) {
    if (!agrees(n, image) || (c > 0n && c % n === 0n && !agrees(c / n))) return false;
  }
  return REDUCED.every((n) => {
    const printed = (R.format(R.multiple(one, n)).match(/\d+/g) ?? []).map(BigInt);
    return printed.every((residue) => agrees(n - residue) && agrees(n + residue));
  });
}
