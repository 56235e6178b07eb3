// Bounds for the coefficients of the resolvent. All sizes are logarithms to base 2.
import { reals, Reals } from '../word/memory';
import { Problem } from './problem';

/**
 * Bounds each coefficient, from the top, given the sizes of the roots and of the invariant's coefficients.
 * If b(c) bounds the value of conjugate c, coefficient k is at most e_k(b), which is at most ρ^k·Π(1 + b(c)/ρ) for every
 * ρ > 0. Radii from 1 up are tried, as many as pay for themselves.
 */
export function boundCoefficients(problem: Problem, rootSizes: Reals, coefficientSizes: Reals): Reals {
  const values = boundValues(problem, rootSizes, coefficientSizes);
  const size = problem.size;
  const bounds = reals(size + 1);
  let largest: f64 = 0;
  for (let k = 0; k <= size; k++) bounds[k] = Infinity;
  for (let c = 0; c < size; c++) largest = max(largest, values[c]);
  const count = tryRadius(bounds, values, size, 0);
  bisect(bounds, values, size, 0, count, largest + 4, 0, 512 + bounds[0] / 4);
  // A power repeats each factor 1 + b(c)/ρ, and the bounds rise with k.
  const power = problem.power;
  const enlarged = reals(size * power + 1);
  for (let k = 0; k <= size * power; k++) enlarged[k] = power * bounds[(k + power - 1) / power];
  return enlarged;
}

function boundValues(problem: Problem, rootSizes: Reals, coefficientSizes: Reals): Reals {
  const monomials = reals(problem.monomials);
  for (let m = 0; m < problem.monomials; m++) {
    for (let i = problem.starts[m]; i < problem.starts[m + 1]; i += 2) {
      monomials[m] += rootSizes[problem.factors[i]] * problem.factors[i + 1];
    }
  }
  const values = reals(problem.size);
  for (let c = 0; c < problem.size; c++) {
    const terms = problem.conjugates.from(c * problem.terms);
    let largest = -Infinity;
    let sum: f64 = 0;
    for (let t = 0; t < problem.terms; t++) largest = max(largest, coefficientSizes[t] + monomials[terms[t]]);
    for (let t = 0; t < problem.terms; t++)
      sum += Math.exp((coefficientSizes[t] + monomials[terms[t]] - largest) * Math.LN2);
    values[c] = largest + Math.log2(sum);
  }
  return values;
}

/** Lowers the bounds by those of ρ = 2^radius. Returns the k for which that radius is the best. */
function tryRadius(bounds: Reals, values: Reals, size: i32, radius: f64): f64 {
  let product: f64 = 0;
  let best: f64 = 0;
  for (let c = 0; c < size; c++) {
    const excess = values[c] - radius;
    const ratio = Math.exp(-abs(excess) * Math.LN2);
    product += max(excess, 0) + Math.log2(1 + ratio);
    best += (excess > 0 ? 1 : ratio) / (1 + ratio);
  }
  for (let k = 0; k <= size; k++) bounds[k] = min(bounds[k], product + k * radius);
  return best;
}

/** The bound is convex in the radius, so what is lost between two radii is at most a quarter of this rectangle. */
function bisect(bounds: Reals, values: Reals, size: i32, low: f64, lowK: f64, high: f64, highK: f64, slack: f64): void {
  if ((high - low) * (lowK - highK) <= slack) return;
  const middle = (low + high) / 2;
  const k = tryRadius(bounds, values, size, middle);
  bisect(bounds, values, size, low, lowK, middle, k, slack);
  bisect(bounds, values, size, middle, k, high, highK, slack);
}
