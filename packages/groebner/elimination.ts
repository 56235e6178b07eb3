import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { wordInverse } from '../../domains/modular/zmodp.ts';
import type { Pivots, Row } from './macaulay-matrix.ts';

/**
 * Clears the entries of a row that lie under a pivot, from column `from` on. The result is a non-zero multiple of the
 * reduced row, in normal form: monic over a field, else primitive. Pivots must be in that form too.
 */
export type Elimination<C> = (row: Row<C>, pivots: Pivots<C>, from: number) => Row<C>;

function gather<C>(dense: ArrayLike<C>, first: number, isZero: (c: C) => boolean): Row<C> {
  const columns: number[] = [];
  for (let column = first; column < dense.length; column++) if (!isZero(dense[column])) columns.push(column);
  return { columns, coefficients: columns.map((column) => dense[column]) };
}

/** The coefficients without their content. The last ones tend to be the least related to the first. */
export function primitivePart<C>(R: GcdDomain<C>, coefficients: readonly C[]): readonly C[] {
  if (coefficients.length === 0) return coefficients;
  let content = coefficients[0];
  for (let i = coefficients.length - 1; i > 0 && !R.isUnit(content); i--) content = R.gcd(content, coefficients[i]);
  const divisor = R.mul(R.normalize(content), R.unitPart(coefficients[0]));
  if (R.isOne(divisor)) return coefficients;
  const inverse = R.recip(divisor);
  return coefficients.map((c) => (inverse === undefined ? R.div(c, divisor) : R.mul(c, inverse)));
}

/** Elimination without fractions. Over a field the pivots are monic, so the row is never scaled. */
export function fractionFreeElimination<C>(R: GcdDomain<C>): Elimination<C> {
  const { mul, sub, isZero } = R;
  return (row, pivots, from) => {
    const first = row.columns[0] ?? pivots.length;
    const dense = new Array<C>(pivots.length).fill(R.zero);
    row.columns.forEach((column, i) => (dense[column] = row.coefficients[i]));
    for (let column = Math.max(from, first); column < dense.length; column++) {
      const pivot = pivots[column];
      if (pivot === undefined || isZero(dense[column])) continue;
      const { columns, coefficients } = pivot;
      let factor = R.isOne(coefficients[0]) ? dense[column] : R.exquo(dense[column], coefficients[0]);
      if (factor === undefined) {
        const common = R.gcd(dense[column], coefficients[0]);
        const scale = R.div(coefficients[0], common);
        factor = R.div(dense[column], common);
        for (let j = first; j < dense.length; j++) if (!isZero(dense[j])) dense[j] = mul(dense[j], scale);
      }
      dense[column] = R.zero;
      for (let i = 1; i < columns.length; i++) dense[columns[i]] = sub(dense[columns[i]], mul(factor, coefficients[i]));
    }
    const { columns, coefficients } = gather(dense, first, isZero);
    return { columns, coefficients: primitivePart(R, coefficients) };
  };
}

/** Below it, a double holds the sum of two products of residues exactly. */
export const SMALL_PRIME_BOUND = 2 ** 26;

/** Elimination modulo a small prime, in doubles. An entry is reduced only when its column is reached. */
export function smallPrimeElimination(p: number): Elimination<number> {
  const square = p * p;
  return (row, pivots, from) => {
    const first = row.columns[0] ?? pivots.length;
    const dense = new Float64Array(pivots.length);
    row.columns.forEach((column, i) => (dense[column] = row.coefficients[i]));
    for (let column = Math.max(from, first); column < dense.length; column++) {
      if (dense[column] === 0) continue;
      const factor = (dense[column] %= p);
      const pivot = pivots[column];
      if (pivot === undefined || factor === 0) continue;
      const { columns, coefficients } = pivot;
      for (let i = 0; i < columns.length; i++) {
        const entry = dense[columns[i]] - factor * coefficients[i];
        dense[columns[i]] = entry + square * +(entry < 0);
      }
    }
    const { columns, coefficients } = gather(dense, first, (c) => c === 0);
    const inverse = columns.length > 0 ? wordInverse(coefficients[0], p) : 1;
    return { columns, coefficients: coefficients.map((c) => ((c * inverse) % p) | 0) };
  };
}

/** Reduces the rows in turn, and makes a pivot of each one that is left. Those rows come back with their positions. */
export function echelon<C>(eliminate: Elimination<C>, rows: readonly Row<C>[], pivots: Pivots<C>): Map<number, Row<C>> {
  const found = new Map<number, Row<C>>();
  rows.forEach((row, i) => {
    const reduced = eliminate(row, pivots, 0);
    if (reduced.columns.length > 0) found.set(i, (pivots[reduced.columns[0]] = reduced));
  });
  return found;
}

/** Clears the tails of these pivots, from right to left, and returns them in that order. */
export function backSubstitute<C>(eliminate: Elimination<C>, rows: Iterable<Row<C>>, pivots: Pivots<C>): Row<C>[] {
  return [...rows]
    .sort((a, b) => b.columns[0] - a.columns[0])
    .map((row) => (pivots[row.columns[0]] = eliminate(row, pivots, row.columns[0] + 1)));
}
