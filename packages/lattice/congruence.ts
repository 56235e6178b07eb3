// The vectors of a lattice that satisfy one congruence, reduced. The rows get a last column, which is then shortened a
// few bits at a time in doubles. As in Lehmer's gcd, each half of the work looks only at the leading bits that decide it.
import { reduceApproximately } from '../../domains/matrices/lattice-reduction.ts';
import { type Matrix, matrixProduct, matrixTimesVector, scalarMatrix } from '../../domains/matrices/matrix.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { heightBits } from '../../domains/numbers/polynomial-product.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { integralLll } from './integral-lll.ts';

/** How the 50 bits of an entry are spent: on the rows' leading bits, on their growth, and on the column. */
const [SHAPE_BITS, GROWTH_BITS, FEED_BITS] = [18, 12, 20];
/** Bits kept beyond those that a step is meant to use. */
const GUARD_BITS = 64;
/** Lovász's constant. */
const DELTA = 0.9;

/** Rows, each with its entry in the last column. */
interface Problem {
  readonly rows: Matrix<bigint>;
  readonly column: readonly bigint[];
}

const matrixBits = (rows: Matrix<bigint>): number => Math.max(...rows.map(heightBits));

const isSolved = (column: readonly bigint[]): boolean => column.filter((c) => c !== 0n).length < 2;

function leading({ rows, column }: Problem, rowBits: number, columnBits: number): Problem {
  const ofRows = BigInt(Math.max(0, matrixBits(rows) - rowBits));
  const ofColumn = BigInt(Math.max(0, heightBits(column) - columnBits));
  return { rows: rows.map((row) => row.map((c) => c >> ofRows)), column: column.map((c) => c >> ofColumn) };
}

/** Shortens the column while doubles last. The transformation rides beside the rows, where it weighs next to nothing. */
function inDoubles({ rows, column }: Problem, target: number): Matrix<bigint> {
  const [count, width] = [rows.length, rows[0].length];
  const shift = BigInt(matrixBits(rows) - SHAPE_BITS);
  let work = rows.map((row, i): Float64Array => {
    const entries = new Float64Array(width + count + 1);
    row.forEach((c, j) => (entries[j] = Number(c >> shift)));
    entries[width + i] = 1;
    return entries;
  });
  let [U, present, size] = [scalarMatrix(Integer, count, 1n), column, SHAPE_BITS];
  for (let bits = heightBits(column), before = Infinity; bits < before; [before, bits] = [bits, heightBits(present)]) {
    if (bits <= target || size > SHAPE_BITS + GROWTH_BITS || isSolved(present)) break;
    const dropped = BigInt(bits - Math.ceil(size) - FEED_BITS);
    work.forEach((row, i) => (row[width + count] = Number(present[i] >> dropped)));
    work = reduceApproximately(work, DELTA).rows;
    let largest = 1;
    U = work.map((row) => {
      const weights: bigint[] = [];
      for (let j = 0; j < width + count; j++) largest = Math.max(largest, Math.abs(row[j]));
      for (let j = 0; j < count; j++) weights.push(BigInt(row[width + j]));
      return weights;
    });
    [present, size] = [matrixTimesVector(Integer, U, column), Math.log2(largest)];
  }
  return U;
}

/** The transformations that take about `cut` bits off the column, or all that they can, and what they leave. */
function shortened(problem: Problem, cut: number, skew: number, control?: Control): [Matrix<bigint>[], Problem] {
  const steps: Matrix<bigint>[] = [];
  const batch = GROWTH_BITS * problem.rows.length;
  let bits = heightBits(problem.column);
  for (const target = bits - cut; 8 * (bits - target) > cut && !isSolved(problem.column);) {
    checkpoint(control, 'lattice reduction');
    const step = Math.min(bits - target, Math.max(batch, Math.ceil(cut / 2)));
    const head = leading(problem, GUARD_BITS + Math.min(step, skew), GUARD_BITS + 2 * step);
    const parts = step > batch ? shortened(head, step, skew, control)[0] : [];
    const U =
      parts.length > 0
        ? parts.reduce((first, next) => matrixProduct(Integer, next, first))
        : inDoubles(head, heightBits(head.column) - step);
    const column = matrixTimesVector(Integer, U, problem.column);
    if (heightBits(column) >= bits && !isSolved(column)) break;
    steps.push(U);
    [problem, bits] = [{ rows: matrixProduct(Integer, U, problem.rows), column }, heightBits(column)];
  }
  return [steps, problem];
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
 * practice reduced, though that is not promised. `skew` is about the most bits by which reduced rows differ in length.
 */
export function congruenceLattice(
  basis: Matrix<bigint>,
  values: readonly bigint[],
  modulus: bigint,
  skew: number,
  control?: Control,
): Matrix<bigint> {
  let problem: Problem = { rows: [...basis, basis[0].map(() => 0n)], column: [...values, modulus] };
  for (let isMoving = true; isMoving && !isSolved(problem.column);) {
    const [steps, next] = shortened(problem, heightBits(problem.column) + FEED_BITS, skew, control);
    [problem, isMoving] = [next, steps.length > 0];
  }
  const kernel = ({ rows, column }: Problem): Matrix<bigint> => rows.filter((_, i) => column[i] === 0n);
  // A column with a relation far shorter than chance allows stops the doubles.
  return isSolved(problem.column) ? kernel(problem) : integralLll(kernel(eliminated(problem)), control).rows;
}
