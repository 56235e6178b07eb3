// Newton's identities: k·c(k) + Σ c(k - i)·s(i) = 0, where c(k) is the k-th coefficient from the top of a monic
// polynomial, s(i) is the i-th power sum of its roots, and i runs from 1 to k.
import { Fp } from '../word/field';
import { mark, release } from '../stack';
import { Words, zeros } from '../word/memory';
import { multiply } from '../word/product';
import { addTo, dot } from '../word/vectors';

const DIRECT_LENGTH = 24;

/** 1/k at each index k from 1 to `most`, with one inversion. */
export function reciprocalsUpTo(most: i32): Words {
  const reciprocals = zeros(most + 1);
  let factorial = Fp.one;
  for (let k = 1; k <= most; k++) {
    reciprocals[k] = factorial;
    factorial = Fp.mul(factorial, Fp.of(k));
  }
  for (let k = most, inverse = Fp.inv(factorial); k >= 1; k--) {
    reciprocals[k] = Fp.mul(reciprocals[k], inverse);
    inverse = Fp.mul(inverse, Fp.of(k));
  }
  return reciprocals;
}

/** The power sums s(0), …, s(most) of a monic polynomial given from its constant term up. */
export function powerSumsOf(f: Words, degree: i32, most: i32): Words {
  const sums = zeros(most + 1);
  sums[0] = Fp.of(degree);
  for (let k = 1; k <= most; k++) {
    const length = min(k - 1, degree);
    const own = k <= degree ? Fp.mul(Fp.of(k), f[degree - k]) : 0;
    sums[k] = Fp.neg(Fp.add(own, dot(sums.from(k - length), f.from(degree - length), 1, length)));
  }
  return sums;
}

/** Writes c(1), …, c(degree) at the indices from 0. */
export function fromPowerSums(out: Words, sums: Words, degree: i32, reciprocals: Words): void {
  for (let k = 0; k < degree; k++) out[k] = sums[k + 1];
  solve(out, sums, 0, degree, reciprocals);
}

/** The monic polynomial with these power sums, from its constant term up. */
export function monicWithPowerSums(sums: Words, degree: i32, reciprocals: Words): Words {
  const descending = zeros(degree);
  const f = zeros(degree + 1);
  fromPowerSums(descending, sums, degree, reciprocals);
  for (let k = 0; k < degree; k++) f[degree - 1 - k] = descending[k];
  f[degree] = Fp.one;
  return f;
}

/** Divide and conquer. On entry c[low..high) holds what the coefficients before `low` add to each identity. */
function solve(c: Words, sums: Words, low: i32, high: i32, reciprocals: Words): void {
  if (high - low <= DIRECT_LENGTH) {
    for (let k = low; k < high; k++) {
      const sum = Fp.add(c[k], dot(c.from(low), sums.from(k - low), -1, k - low));
      c[k] = Fp.neg(Fp.mul(sum, reciprocals[k + 1]));
    }
    return;
  }
  const middle = (low + high) >> 1;
  solve(c, sums, low, middle, reciprocals);
  const start = mark();
  const product = zeros(2 * (high - low));
  multiply(product, c.from(low), middle - low, sums, high - low);
  addTo(c.from(middle), product.from(middle - low), high - middle);
  release(start);
  solve(c, sums, middle, high, reciprocals);
}
