import type { Field } from '../../categories/rings/field.ts';
import type { Ring } from '../../categories/rings/ring.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { toText } from '../../foundation/printing/notation.ts';
import { type Matrix, matrixProduct, scalarMatrix } from '../matrices/matrix.ts';

/** A matrix as the list of its rows, such as `[[0, 1], [-1, 0]]`. */
export function formatMatrix<C>(R: Ring<C>, A: Matrix<C>): string {
  return toText(Expression.list(A.map((row) => Expression.list(row.map((entry) => R.toExpression(entry))))));
}

/** The value of an element that is written as an integer or a quotient of integers. */
export function rationalValue<C>(R: Ring<C>, a: C): { numerator: bigint; denominator: bigint } | undefined {
  const match = /^(-?\d+)(?:\/(\d+))?$/.exec(R.format(a));
  return match ? { numerator: BigInt(match[1]), denominator: BigInt(match[2] ?? 1) } : undefined;
}

/** Powers of a matrix that are looked at. An infinite order that they miss is met by the limit on orbits. */
const POWERS = 30;

/**
 * In characteristic 0 the trace of a matrix of finite order is a sum of n roots of unity. So if it is rational it is
 * an integer from -n to n, and it is n for the identity alone.
 */
function showsInfiniteOrder<C>(K: Field<C>, A: Matrix<C>): boolean {
  const n = BigInt(A.length);
  const one = scalarMatrix(K, A.length, K.one);
  for (let k = 0, power = A; k < POWERS; k++, power = matrixProduct(K, power, A)) {
    const trace = rationalValue(K, K.sum(power.map((row, i) => row[i])));
    if (trace === undefined) continue;
    if (trace.denominator !== 1n || trace.numerator > n || trace.numerator < -n) return true;
    if (trace.numerator === n) return power.some((row, i) => row.some((entry, j) => !K.equals(entry, one[i][j])));
  }
  return false;
}

/** Refuses generators when one of them, or a product of two, is seen to have infinite order. */
export function checkFiniteOrders<C>(K: Field<C>, generators: readonly Matrix<C>[]): void {
  if (K.characteristic !== 0n) return;
  const products = generators.flatMap((A, i) => generators.slice(0, i).map((B) => matrixProduct(K, A, B)));
  const infinite = [...generators, ...products].find((A) => showsInfiniteOrder(K, A));
  if (infinite) throw new InvalidError(`the group is not finite: ${formatMatrix(K, infinite)} has infinite order`);
}
