import { expect, test } from 'vitest';
import { Integer } from '../../../domains/index.ts';
import { determinant } from '../../../domains/matrices/determinant.ts';
import { integerMatrixProduct } from '../../../domains/matrices/integer-product.ts';
import { matrixProduct } from '../../../domains/matrices/matrix.ts';
import { heightBits } from '../../../domains/numbers/polynomial-product.ts';
import { randomBelow, seededRandom } from '../../../foundation/random.ts';
import { congruenceLattice } from '../../../packages/lattice/congruence.ts';

test.each([
  [2, 4000, 0],
  [5, 3000, 200],
  [13, 1500, 9],
])('a congruence on %i rows modulo 2^%i + 1, with weights %i bits apart, has a short basis', (d, bits, slope) => {
  const [random, modulus] = [seededRandom(d), (1n << BigInt(bits)) + 1n];
  const values = Array.from({ length: d }, (_, i) => (i === 0 ? 1n : randomBelow(random, modulus)));
  const basis = values.map((_, i) => values.map((_, j) => (i === j ? 1n << BigInt(slope * i) : 0n)));
  const rows = congruenceLattice(basis, values, modulus);
  const weights = rows.map((row) => row.map((c, j) => c / basis[j][j]));
  for (const u of weights) expect(Integer.dot(u, values) % modulus).toBe(0n);
  expect(Integer.abs(determinant(Integer, weights))).toBe(modulus);
  expect(Math.max(...rows.map(heightBits))).toBeLessThan(bits / d + (slope * (d - 1)) / 2 + 4);
});

test.each([
  [11, 20],
  [12, 20],
  [12, 500],
])('the product of %i rows of %i bits is the usual one', (n, bits) => {
  const [random, half] = [seededRandom(n), 1n << BigInt(bits)];
  const square = () =>
    Array.from({ length: n }, () => Array.from({ length: n }, () => randomBelow(random, 2n * half) - half));
  const [A, B] = [square(), square()];
  expect(integerMatrixProduct(A, B)).toEqual(matrixProduct(Integer, A, B));
});
