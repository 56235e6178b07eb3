// Garner's algorithm for many integers at once. It gives the digits v(i) of x = Σ v(i)·M(i), where M(i) is the product
// of the first i primes, and that sum is then formed in limbs. Both steps are matrix products, and integer c takes only
// the first needs[c] primes.
import { Fp } from '../word/field';
import { mark, release } from '../stack';
import { copy, matrix, padded, Words, zeros } from '../word/memory';
import { combine, scale } from '../word/vectors';
import { addMultiples, limbsFor, multiplyByWord } from './limbs';

const BATCH = 64;

/** From one row of residues for each prime, to one row of `count` digits for each integer. */
export function toMixedRadix(residues: Words, primes: Words, count: i32, needs: Words, width: i32): Words {
  const digits = matrix(width, count);
  const start = mark();
  // Four integers make a strip, which holds one vector for each prime.
  const strips = matrix(padded(width), count);
  const weights = zeros(count);
  for (let j = 0; j < count; j++) {
    setWeights(weights, primes, j);
    for (let c = 0; c < width; c += 4) {
      if (!v128.any_true(i32x4.gt_s(needs.lanes(c), i32x4.splat(j)))) continue;
      const strip = strips.from(c * count);
      strip.setLanes(4 * j, residues.lanes(j * padded(width) + c));
      combine(strip.from(4 * j), weights, j + 1, strip, 4, 4);
    }
  }
  for (let c = 0; c < width; c++) {
    const column = strips.from((c & ~3) * count + (c & 3));
    for (let i = 0; i < <i32>needs[c]; i++) digits[c * count + i] = column[4 * i];
  }
  release(start);
  return digits;
}

/** Modulo prime j, v(j) is this combination of the earlier digits and the residue. */
function setWeights(weights: Words, primes: Words, j: i32): void {
  Fp.use(primes[j]);
  scale(weights.from(1), primes, j, Fp.twoTo32);
  weights[0] = Fp.one;
  for (let i = 1, product = Fp.one; i <= j; i++) weights[i] = product = Fp.mul(product, weights[i]);
  weights[j] = Fp.inv(weights[j]);
  scale(weights, weights, j, Fp.neg(weights[j]));
}

/** One row of limbsFor(count) limbs for each integer, and a last row with the product of the primes. */
export function fromMixedRadix(digits: Words, primes: Words, count: i32, needs: Words, width: i32): Words {
  const length = limbsFor(count);
  const limbs = matrix(width + 1, length);
  const start = mark();
  const products = matrix(min(count, BATCH) + 1, length);
  products[0] = 1;
  for (let first = 0; first < count; first += BATCH) {
    const rows = min(BATCH, count - first);
    for (let i = 0; i < rows; i++) {
      multiplyByWord(
        products.from((i + 1) * length),
        products.from(i * length),
        limbsFor(first + i + 1),
        primes[first + i],
      );
    }
    for (let c = 0; c < width; c++) {
      const used = min(rows, <i32>needs[c] - first);
      if (used <= 0) continue;
      addMultiples(
        limbs.from(c * length),
        limbsFor(first + used),
        digits.from(c * count + first),
        used,
        products,
        length,
      );
    }
    copy(products, products.from(rows * length), length);
  }
  copy(limbs.from(width * length), products, length);
  release(start);
  return limbs;
}

/** Integers from their residues, as `fromMixedRadix` lays them out, with their signs. Each is below a quarter of the product. */
export function liftByGarner(
  isNegative: Words,
  residues: Words,
  primes: Words,
  count: i32,
  needs: Words,
  width: i32,
): Words {
  const digits = toMixedRadix(residues, primes, count, needs, width);
  for (let c = 0; c < width; c++) {
    const row = digits.from(c * count);
    const top = <i32>needs[c] - 1;
    if (row[top] <= primes[top] >> 1) continue;
    // The digits of -x - 1 are the complements of those of x.
    for (let i = 0; i <= top; i++) row[i] = primes[i] - 1 - row[i];
    row[0] += 1;
    isNegative[c] = 1;
  }
  return fromMixedRadix(digits, primes, count, needs, width);
}
