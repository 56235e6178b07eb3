// Chinese remaindering of long integers. The primes are dealt into groups g with products M(g), and M is the product of
// all. Then x = Σ y(g)·M/M(g) - q·M, where y(g) is x·M(g)/M modulo M(g), and q is the integer nearest to Σ y(g)/M(g)
// (Bernstein and Sorenson, 2007). Garner's algorithm gives each y(g), and a tree of fast products gives the sum.
import { Fp } from '../word/field';
import { mark, release } from '../stack';
import { matrix, padded, reals, Reals, Words, zeros } from '../word/memory';
import { combine, scale } from '../word/vectors';
import { fromMixedRadix, toMixedRadix } from './garner';
import { distance, limbsFor, multiplyByWord, Radix, sumOfProducts } from './limbs';

const GROUP = 384;

/** As `liftByGarner`, with every integer taking every prime. The residues are overwritten. */
export function liftByTree(isNegative: Words, residues: Words, primes: Words, count: i32, width: i32): Words {
  divideByCofactors(residues, primes, count, width);
  const quotients = reals(width);
  const limbs = sumOverGroups(quotients, residues, primes, count, width);
  const length = limbsFor(count);
  const multiple = zeros(length);
  for (let c = 0; c < width; c++) {
    multiplyByWord(multiple, limbs.from(width * length), length, <u32>nearest(quotients[c]));
    isNegative[c] = distance(limbs.from(c * length), multiple, length) ? 1 : 0;
  }
  return limbs;
}

/** Divides each residue by the product of the primes of the other groups. */
function divideByCofactors(residues: Words, primes: Words, count: i32, width: i32): void {
  const start = mark();
  const groups = (count + GROUP - 1) / GROUP;
  const length = limbsFor(GROUP);
  const products = matrix(length, padded(groups));
  for (let g = 0; g < groups; g++) {
    const size = min(GROUP, count - g * GROUP);
    const product = fromMixedRadix(primes, primes.from(g * GROUP), size, primes, 0);
    for (let l = 0; l < limbsFor(size); l++) products[l * padded(groups) + g] = product[l];
  }
  const powers = zeros(length);
  const remainders = zeros(groups);
  for (let i = 0; i < count; i++) {
    const row = residues.from(i * padded(width));
    scale(row, row, width, inverseCofactor(primes[i], i / GROUP, products, groups, powers, remainders));
  }
  release(start);
}

/** Column g of `products` holds the limbs of M(g). The last two arrays are room to work in. */
function inverseCofactor(p: u32, own: i32, products: Words, groups: i32, powers: Words, remainders: Words): u32 {
  const length = limbsFor(GROUP);
  Fp.use(p);
  powers[0] = Fp.twoTo32;
  for (let known = 1, step = Fp.of(Radix.value()); known < length; known *= 2, step = Fp.mul(step, step)) {
    scale(powers.from(known), powers, min(known, length - known), step);
  }
  combine(remainders, powers, length, products, padded(groups), groups);
  let cofactor = Fp.one;
  for (let g = 0; g < groups; g++) if (g !== own) cofactor = Fp.mul(cofactor, remainders[g]);
  return Fp.inv(cofactor);
}

/** The sums Σ y(g)·M/M(g) and then M, over these primes. It adds each y(g)/M(g), which its top digit tells, to q. */
function sumOverGroups(quotients: Reals, residues: Words, primes: Words, count: i32, width: i32): Words {
  if (count <= GROUP) {
    const needs = zeros(width);
    for (let c = 0; c < width; c++) needs[c] = count;
    const digits = toMixedRadix(residues, primes, count, needs, width);
    for (let c = 0; c < width; c++) quotients[c] += <f64>digits[c * count + count - 1] / primes[count - 1];
    return fromMixedRadix(digits, primes, count, needs, width);
  }
  const length = limbsFor(count);
  const sums = matrix(width + 1, length);
  const start = mark();
  const half = (((count + GROUP - 1) / GROUP) >> 1) * GROUP;
  const left = sumOverGroups(quotients, residues, primes, half, width);
  const right = sumOverGroups(quotients, residues.from(half * padded(width)), primes.from(half), count - half, width);
  const m = limbsFor(half);
  const n = limbsFor(count - half);
  const leftProduct = left.from(width * m);
  const rightProduct = right.from(width * n);
  for (let c = 0; c <= width; c++) {
    const other = c < width ? right.from(c * n) : zeros(n);
    sumOfProducts(sums.from(c * length), length, left.from(c * m), rightProduct, other, leftProduct, m, n);
  }
  release(start);
  return sums;
}
