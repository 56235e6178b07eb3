// The cycle type of Frobenius on the roots of a polynomial.
import { mark, release } from '../stack';
import { allocate, allocateRows, assign, copy, footprint, get, lengthOf, set, setLength, trim } from './arena';
import { combine, modulus, reduce } from './convolution';
import { divide, gcd, multiplyModulo, powerModulo, reduceModulo } from './euclid';

/** Rows of 1, h, h², … modulo f, each as long as the degree of f. */
function powerTable(h: usize, count: i32, f: usize): usize {
  const degree = lengthOf(f) - 1;
  const rows = allocateRows(count, degree);
  const stride = footprint(degree);
  set(rows, 0, 1);
  for (let i = 1; i < count; i++) {
    setLength(multiplyModulo(rows + stride * i, rows + stride * (i - 1), h, f), degree);
  }
  return rows;
}

/** Fills `out`, which is zero, with Σ c_i·row_i. */
function combineRows(out: usize, c: usize, count: i32, rows: usize): usize {
  combine(out, lengthOf(rows), c, count, rows, footprint(lengthOf(rows)));
  setLength(out, lengthOf(rows));
  return trim(out);
}

function isSquareFree(f: usize): bool {
  const derivative = allocate(lengthOf(f) - 1);
  for (let i = 1; i < lengthOf(f); i++) set(derivative, i - 1, reduce(get(f, i) * reduce(f64(i))));
  return lengthOf(gcd(f, trim(derivative))) === 1;
}

/**
 * The degrees of the irreducible factors of f, ascending; none if f has a repeated factor. The modulus is a prime p.
 * With the matrix of Frobenius, each x^(p^d) costs one product of a matrix by a vector.
 */
export function factorDegrees(f: usize): usize {
  const n = lengthOf(f) - 1;
  const degrees = allocate(n);
  let count = 0;
  if (!isSquareFree(f)) return trim(degrees);
  const rest = copy(f);
  const power = allocate(n + 1);
  set(power, 1, 1);
  const frobenius = n > 1 ? powerTable(powerModulo(trim(power), u32(modulus), f), n, f) : 0;
  for (let d = 1; 2 * d < lengthOf(rest); d++) {
    const start = mark();
    const image = combineRows(allocate(n), power, lengthOf(power), frobenius);
    assign(power, image);
    set(image, 1, reduce(get(image, 1) - 1));
    setLength(image, n);
    const common = gcd(rest, reduceModulo(trim(image), rest));
    if (lengthOf(common) > 1) {
      for (let left = lengthOf(common) - 1; left > 0; left -= d) set(degrees, count++, d);
      assign(rest, divide(copy(rest), common));
    }
    release(start);
  }
  if (lengthOf(rest) > 1) set(degrees, count, lengthOf(rest) - 1);
  return trim(degrees);
}
