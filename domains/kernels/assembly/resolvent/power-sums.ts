// The resolvent modulo p without roots, from its power sums (Casperson and McKay, 1994; Bostan, Flajolet, Salvy and
// Schost, 2006), for an invariant that is a sum, or a product, of polynomials in one root each.
//
// The power sums of a product of independent quantities multiply term by term. Those of a sum do so as exponential
// generating series. Either way they form a ring, in which Newton's identities for the multi-symmetric functions
// turn sums over single roots into the sum over tuples of distinct roots.
import { Fp } from '../word/field';
import { mark, release } from '../stack';
import { copy, matrix, Words, zeros } from '../word/memory';
import { multiply } from '../word/product';
import { addTo, scale } from '../word/vectors';
import { fromPowerSums, monicWithPowerSums, powerSumsOf, reciprocalsUpTo } from './newton';
import { Problem } from './problem';
import { Quotient } from './quotient';

/** Sequences of power sums s(0), …, s(length - 1). For a sum, s(k) is held divided by k!. */
class Sequences {
  static isSum: bool = false;
  static length: i32 = 0;
  static reciprocals: Words = changetype<Words>(0);
  static inverseFactorials: Words = changetype<Words>(0);

  static use(isSum: bool, length: i32, roots: i32): void {
    Sequences.isSum = isSum;
    Sequences.length = length;
    Sequences.reciprocals = reciprocalsUpTo(max(length, roots));
    const inverses = zeros(length);
    inverses[0] = Fp.one;
    for (let k = 1; k < length; k++) inverses[k] = Fp.mul(inverses[k - 1], Sequences.reciprocals[k]);
    Sequences.inverseFactorials = inverses;
  }

  /** The sequence of the values of g at the roots of the ring's modulus. Past its degree they follow a recurrence. */
  static ofValues(ring: Quotient, g: Words): Words {
    const most = Sequences.length - 1;
    const known = min(ring.degree, most);
    let sums = zeros(known + 1);
    sums[0] = Fp.of(ring.degree);
    ring.tracesOfPowers(sums, g, known, ring.table(ring.workingRoom()));
    if (known < most) sums = powerSumsOf(monicWithPowerSums(sums, known, Sequences.reciprocals), known, most);
    if (Sequences.isSum) for (let k = 0; k <= most; k++) sums[k] = Fp.mul(sums[k], Sequences.inverseFactorials[k]);
    return sums;
  }

  /** out = a·b. It may overwrite either. */
  static mul(out: Words, a: Words, b: Words): void {
    const length = Sequences.length;
    if (Sequences.isSum) {
      const start = mark();
      const product = zeros(2 * length);
      multiply(product, a, length, b, length);
      copy(out, product, length);
      release(start);
    } else {
      for (let k = 0; k < length; k++) out[k] = Fp.mul(a[k], b[k]);
    }
  }
}

/**
 * Writes the coefficients below the leading one, from the top. `shape` holds: whether the invariant is a sum; the index
 * of its constant term (or factor), or -1; then, for each block, the number of distinct parts, and for each part
 * how many roots have it, its number of terms, and a pair (coefficient index or -1 for 1, exponent) for each term.
 */
export function resolventFromPowerSums(
  out: Words,
  problem: Problem,
  polynomials: Words,
  coefficients: Words,
  shape: Words,
): void {
  const length = problem.size + 1;
  Sequences.use(shape[0] !== 0, length, problem.roots);
  let total: Words | null = null;
  const constant = <i32>shape[1];
  shape = shape.from(2);

  for (let b = 0; b < problem.blocks; b++) {
    const degree = <i32>problem.degrees[b];
    const count = <i32>shape[0];
    shape = shape.from(1);
    if (count > 0) {
      const ring = Quotient.by(polynomials, degree);
      const parts = ring.table(count);
      const multiplicities = zeros(count);
      for (let j = 0; j < count; j++) {
        multiplicities[j] = shape[0];
        readPart(ring.at(parts, j), ring, shape.from(2), shape[1], coefficients);
        shape = shape.from(2 + 2 * shape[1]);
      }
      const sums = overDistinctRoots(ring, parts, multiplicities, count);
      if (total !== null) Sequences.mul(sums, sums, total);
      total = sums;
    }
    polynomials = polynomials.from(degree + 1);
  }

  const sums = changetype<Words>(total);
  if (constant >= 0) {
    const point = Quotient.by(zeros(2), 1);
    Sequences.mul(sums, sums, Sequences.ofValues(point, point.constant(coefficients[constant])));
  }
  for (let k = 1, factorial = Fp.one; Sequences.isSum && k < length; k++) {
    factorial = Fp.mul(factorial, Fp.of(k));
    sums[k] = Fp.mul(sums[k], factorial);
  }
  fromPowerSums(out, sums, problem.size, Sequences.reciprocals);
}

function readPart(part: Words, ring: Quotient, terms: Words, count: i32, coefficients: Words): void {
  const x = ring.x();
  const term = ring.table(1);
  for (let t = 0; t < count; t++) {
    ring.pow(term, x, terms[2 * t + 1]);
    if (<i32>terms[2 * t] >= 0) scale(term, term, ring.degree, coefficients[terms[2 * t]]);
    addTo(part, term, ring.degree);
  }
}

/**
 * The sequence E(k) of all ways to give part j to k(j) roots, no root taking two. With P(l) the sequence of a single
 * root that takes l(j) copies of each part j, and for any j with k(j) > 0,
 *   k(j)·E(k) = Σ (-1)^(|l| - 1)·(|l| - 1)!·l(j)/l!·P(l)·E(k - l), over the l ≤ k.
 * Multi-indices are numbered in mixed radix, so that k - l is a difference of numbers.
 */
function overDistinctRoots(ring: Quotient, parts: Words, multiplicities: Words, count: i32): Words {
  const length = Sequences.length;
  let states = 1;
  for (let j = 0; j < count; j++) states *= multiplicities[j] + 1;
  const merged = ring.table(states);
  const single = matrix(states, length);
  const distinct = matrix(states, length);
  const digits = matrix(states, count);
  const weights = zeros(states);
  const term = zeros(length);
  merged[0] = Sequences.isSum ? 0 : Fp.one;
  ring.powerSums();

  for (let k = 1; k < states; k++) {
    const start = mark();
    const index = digits.from(k * count);
    let j = -1;
    let unit = 0;
    let size = 0;
    for (let i = 0, place = 1; i < count; place *= multiplicities[i++] + 1) {
      index[i] = (k / place) % (multiplicities[i] + 1);
      size += index[i];
      if (j >= 0 || index[i] === 0) continue;
      j = i;
      unit = place;
    }
    const share = Sequences.reciprocals[index[j]];
    weights[k] = size === 1 ? Fp.one : Fp.mul(weights[k - unit], Fp.mul(Fp.neg(Fp.of(size - 1)), share));

    const g = ring.at(merged, k);
    copy(g, ring.at(merged, k - unit), ring.degree);
    if (Sequences.isSum) addTo(g, ring.at(parts, j), ring.degree);
    else ring.mul(g, g, ring.at(parts, j));
    copy(single.from(k * length), Sequences.ofValues(ring, g), length);

    for (let l = 1; l <= k; l++) {
      const copies = digits[l * count + j];
      if (copies === 0 || !isBelow(digits.from(l * count), index, count)) continue;
      scale(term, single.from(l * length), length, Fp.mul(weights[l], Fp.mul(Fp.of(copies), share)));
      if (l < k) Sequences.mul(term, term, distinct.from((k - l) * length));
      addTo(distinct.from(k * length), term, length);
    }
    release(start);
  }
  return distinct.from((states - 1) * length);
}

function isBelow(a: Words, b: Words, count: i32): bool {
  for (let i = 0; i < count; i++) if (a[i] > b[i]) return false;
  return true;
}
