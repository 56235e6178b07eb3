// The vectors of a lattice that satisfy one congruence, reduced. The rows get a last column, which is then shortened a
// few bits at a time in doubles. As in Lehmer's gcd, each half of the work looks only at the leading bits that decide it.
import { integerMatrixProduct } from '../../domains/matrices/integer-product.ts';
import { type Matrix, matrixTimesVector } from '../../domains/matrices/matrix.ts';
import { gcd, mod } from '../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { heightBits } from '../../domains/numbers/polynomial-product.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { randomBelow, seededRandom } from '../../foundation/random.ts';
import { GROWTH_BITS, inDoubles, isSolved, leadingRows, type Problem } from './column-feeding.ts';
import { integralLll } from './integral-lll.ts';

/** Bits kept beyond those that a step is meant to use. */
const GUARD_BITS = 64;

/** What decides the next `step` bits of the column. The rows do not cancel, so few of their bits matter. */
function leading(problem: Problem, step: number): Problem {
  const dropped = BigInt(Math.max(0, heightBits(problem.column) - GUARD_BITS - 2 * step));
  return { rows: leadingRows(problem, GUARD_BITS, GUARD_BITS + step), column: problem.column.map((c) => c >> dropped) };
}

/** The transformations that take about `cut` bits off the column, or all that they can, and what they leave. */
function shortened(problem: Problem, cut: number, control?: Control): [Matrix<bigint>[], Problem] {
  const steps: Matrix<bigint>[] = [];
  const batch = 2 * GROWTH_BITS * problem.rows.length;
  let bits = heightBits(problem.column);
  for (const target = bits - cut; 8 * (bits - target) > cut && !isSolved(problem.column);) {
    checkpoint(control, 'lattice reduction');
    const step = Math.min(bits - target, Math.max(batch, Math.ceil(cut / 2)));
    const parts = step > batch ? shortened(leading(problem, step), step, control)[0] : [];
    const U =
      parts.length > 0 ? parts.reduce((first, next) => integerMatrixProduct(next, first)) : inDoubles(problem, step);
    const column = matrixTimesVector(Integer, U, problem.column);
    if (heightBits(column) >= bits && !isSolved(column)) break;
    steps.push(U);
    [problem, bits] = [{ rows: integerMatrixProduct(U, problem.rows), column }, heightBits(column)];
  }
  return [steps, problem];
}

/** The same congruence times a random unit. A short value, such as 1, would leave its row out of the work until the end. */
function scrambled(values: readonly bigint[], modulus: bigint): bigint[] {
  let unit = randomBelow(seededRandom(), modulus);
  while (gcd(unit, modulus) > 1n) unit++;
  return values.map((value) => mod(value * unit, modulus));
}

/** Euclid's algorithm on the column, with no regard for the rows. */
function eliminated(problem: Problem): Problem {
  const [rows, column] = [[...problem.rows], [...problem.column]];
  for (let i = 1; i < rows.length; i++) {
    while (column[i] !== 0n) {
      const q = column[0] / column[i];
      [rows[0], rows[i]] = [rows[i], rows[0].map((c, j) => c - q * rows[i][j])];
      [column[0], column[i]] = [column[i], column[0] - q * column[i]];
    }
  }
  return { rows, column };
}

/**
 * A basis of the combinations Σ u_i·basis_i with Σ u_i·values_i ≡ 0 modulo a positive number. It is exact, and in
 * practice reduced, though that is not promised.
 */
export function congruenceLattice(
  basis: Matrix<bigint>,
  values: readonly bigint[],
  modulus: bigint,
  control?: Control,
): Matrix<bigint> {
  let problem: Problem = { rows: [...basis, basis[0].map(() => 0n)], column: [...scrambled(values, modulus), modulus] };
  for (let isMoving = true; isMoving && !isSolved(problem.column);) {
    const [steps, next] = shortened(problem, heightBits(problem.column) + GUARD_BITS, control);
    [problem, isMoving] = [next, steps.length > 0];
  }
  const kernel = ({ rows, column }: Problem): Matrix<bigint> => rows.filter((_, i) => column[i] === 0n);
  // A column with a relation far shorter than chance allows stops the doubles.
  return isSolved(problem.column) ? kernel(problem) : integralLll(kernel(eliminated(problem)), control).rows;
}
