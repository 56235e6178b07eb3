import { reduceApproximately } from '../../domains/matrices/lattice-reduction.ts';
import { abs } from '../../domains/numbers/integer-arithmetic.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { integralLll } from './integral-lll.ts';

/** Entries up to this leave doubles room for the growth in row operations. */
const SMALL = 2n ** 40n;
/** A little above 99/100, so that rounding leaves the exact pass few swaps. */
const APPROXIMATE_DELTA = 0.995;

/** An LLL-reduced basis (δ = 99/100, exactly) of the lattice with these independent rows. */
export function lll(basis: readonly (readonly bigint[])[], control?: Control): bigint[][] {
  if (basis.some((row) => row.length !== basis[0].length)) {
    throw new InvalidError('the rows of a lattice basis must have the same length');
  }
  if (basis.length === 0 || basis.some((row) => row.some((c) => abs(c) > SMALL))) {
    return integralLll(basis, control).rows;
  }
  // Floating point does nearly all the work, and integers finish it.
  const doubles = basis.map((row) => Float64Array.from(row, Number));
  const nearlyReduced = reduceApproximately(doubles, APPROXIMATE_DELTA).rows.map((row) => Array.from(row, BigInt));
  return integralLll(nearlyReduced, control).rows;
}
