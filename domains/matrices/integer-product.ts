import { Integer } from '../numbers/integer.ts';
import { heightBits, pack, unpack } from '../numbers/polynomial-product.ts';
import { type Matrix, matrixProduct } from './matrix.ts';

/** In smaller matrices, packing costs more than it saves. */
const LEAST_PACKED_ROWS = 12;
/** With longer entries on the left, the gaps between packed entries cost more than the engine's overhead. */
const MOST_PACKED_BITS = 400;

const matrixBits = (A: Matrix<bigint>): number => Math.max(...A.map(heightBits));

/** The product of integer matrices. If the entries of A are short, each row of B is packed into one long integer. */
export function integerMatrixProduct(A: Matrix<bigint>, B: Matrix<bigint>): Matrix<bigint> {
  if (B.length < LEAST_PACKED_ROWS || matrixBits(A) > MOST_PACKED_BITS) return matrixProduct(Integer, A, B);
  const bits = matrixBits(A) + matrixBits(B) + Math.ceil(Math.log2(B.length)) + 2;
  const packed = B.map((row) => pack(row, bits));
  return A.map((row) => unpack(Integer.dot(row, packed), B[0].length, bits));
}
