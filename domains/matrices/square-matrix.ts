import { category, has, type Kind, requiring } from '../../categories/category.ts';
import { denseValue, mapIfCan } from '../../categories/polynomials/dense-arithmetic.ts';
import { Algebra } from '../../categories/rings/algebra.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { RingExtension } from '../../categories/rings/ring-extension.ts';
import { Ring } from '../../categories/rings/ring.ts';
import { rebuildable } from '../../categories/towers.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { matrixCharacteristicPolynomial } from './characteristic-polynomial.ts';
import { determinant } from './determinant.ts';
import { type Matrix, matrixProduct, scalarMatrix, squareSize, transpose } from './matrix.ts';

/** The ring of the square matrices `M` of one size, with entries `C` in any ring. Scalars are multiples of one. */
export interface MatrixRing<M, C> extends RingExtension<M, C> {
  readonly dimension: number;
  /** The matrix with these rows, which must be `dimension` by `dimension`. */
  fromRows(rows: Matrix<C>): M;
  /** The entries, row by row. */
  rows(a: M): Matrix<C>;
  /** The matrix whose rows are the columns of `a`. */
  transpose(a: M): M;
}

interface MatrixRingKind extends Kind {
  readonly structure: MatrixRing<this['element'], unknown>;
}

/** The witness and laws of square matrices over any ring. */
export const MatrixRing = category<MatrixRingKind>('MatrixRing', [RingExtension], {
  'a matrix is given by its rows': (M, a) => M.equals(M.fromRows(M.rows(a)), a),
  'rows multiply columns': (M, a, b) =>
    M.base.equals(M.rows(M.mul(a, b))[0].at(-1), M.base.dot(M.rows(a)[0], M.rows(M.transpose(b)).at(-1)!)),
});

/** Square matrices over a commutative ring. */
export interface SquareMatrixCategory<M, C> extends MatrixRing<M, C>, Algebra<M, C> {
  readonly base: CommutativeRing<C>;
  /** The sum of the diagonal. */
  trace(a: M): C;
  /** It is a unit exactly when `a` is. */
  determinant(a: M): C;
  /** The coefficients of det(x - a). */
  characteristicPolynomial(a: M): Dense<C>;
  /** The matrix whose product with `a` is the determinant of `a`. */
  adjugate(a: M): M;
}

interface SquareMatrixKind extends Kind {
  readonly structure: SquareMatrixCategory<this['element'], unknown>;
}

/** The witness and laws of square matrices over a commutative ring. */
export const SquareMatrixCategory = category<SquareMatrixKind>('SquareMatrixCategory', [MatrixRing, Algebra], {
  'transposing reverses products': (M, a, b) =>
    M.equals(M.transpose(M.mul(a, b)), M.mul(M.transpose(b), M.transpose(a))),
  'the trace of a commutator is zero': (M, a, b) => M.base.equals(M.trace(M.mul(a, b)), M.trace(M.mul(b, a))),
  'the determinant is multiplicative': (M, a, b) =>
    M.base.equals(M.determinant(M.mul(a, b)), M.base.mul(M.determinant(a), M.determinant(b))),
  'the adjugate gives the determinant': (M, a) => M.equals(M.mul(a, M.adjugate(a)), M.embed(M.determinant(a))),
  'the Cayley-Hamilton theorem holds': (M, a) => M.isZero(denseValue(M, M.characteristicPolynomial(a).map(M.embed), a)),
});

/** Gauss and Jordan's elimination, if each column has a unit for a pivot, as over a division ring when `a` is a unit. */
function inverseByUnitPivots<C>(R: Ring<C>, a: Matrix<C>): Matrix<C> | undefined {
  const one = scalarMatrix(R, a.length, R.one);
  let rows = a.map((row, i) => [...row, ...one[i]]);
  for (let k = 0; k < a.length; k++) {
    const at = rows.findIndex((row, i) => i >= k && R.recip(row[k]) !== undefined);
    if (at < 0) return undefined;
    const inverse = R.recip(rows[at][k])!;
    const pivot = rows[at].map((entry) => R.mul(inverse, entry));
    rows[at] = rows[k];
    rows = rows.map((row, i) => (i === k ? pivot : row.map((entry, j) => R.sub(entry, R.mul(row[k], pivot[j])))));
  }
  return rows.map((row) => row.slice(a.length));
}

/** What matrices gain from commuting entries: determinants, and with them every inverse. */
function withDeterminants<C>(R: CommutativeRing<C>, M: MatrixRing<Matrix<C>, C>): SquareMatrixCategory<Matrix<C>, C> {
  // By Cayley and Hamilton, a times (χ - χ(0))/x at a is -χ(0), which is the determinant up to sign.
  function adjugate(a: Matrix<C>): Matrix<C> {
    const value = denseValue(M, matrixCharacteristicPolynomial(R, a).slice(1).map(M.embed), a);
    return M.dimension % 2 === 1 ? value : M.neg(value);
  }
  return {
    ...M,
    ...(M.dimension === 1 && { commutative: true }),
    base: R,
    recip(a) {
      const inverse = R.recip(determinant(R, a));
      return inverse === undefined ? undefined : M.scale(inverse, adjugate(a));
    },
    trace: (a) => R.sum(a.map((row, i) => row[i])),
    determinant: (a) => determinant(R, a),
    characteristicPolynomial: (a) => matrixCharacteristicPolynomial(R, a),
    adjugate,
    categories: M.dimension === 1 ? [SquareMatrixCategory, CommutativeRing] : [SquareMatrixCategory],
  };
}

/** The ring of n by n matrices over any ring. Over a commutative one it has determinants. */
export function SquareMatrix<C>(R: CommutativeRing<C>, n: number): SquareMatrixCategory<Matrix<C>, C>;
export function SquareMatrix<C>(R: Ring<C>, n: number): MatrixRing<Matrix<C>, C>;
export function SquareMatrix<C>(R: Ring<C>, n: number): MatrixRing<Matrix<C>, C> {
  requiring(R, Ring, 'SquareMatrix');
  if (!Number.isInteger(n) || n < 1) throw new InvalidError('the dimension of SquareMatrix must be a positive integer');
  checkEngineCap(ENGINE_CAPS.listLength, n * n, 'the number of entries of a matrix');
  const map = (a: Matrix<C>, f: (entry: C, i: number, j: number) => C): Matrix<C> =>
    a.map((row, i) => row.map((entry, j) => f(entry, i, j)));
  const M: MatrixRing<Matrix<C>, C> = {
    ...RingExtension.define<Matrix<C>, C>({
      name: `SquareMatrix(${R.name}, ${n})`,
      base: R,
      zero: scalarMatrix(R, n, R.zero),
      embed: (c) => scalarMatrix(R, n, c),
      equals: (a, b) => a.every((row, i) => row.every((entry, j) => R.equals(entry, b[i][j]))),
      add: (a, b) => map(a, (entry, i, j) => R.add(entry, b[i][j])),
      neg: (a) => map(a, (entry) => R.neg(entry)),
      mul: (a, b) => matrixProduct(R, a, b),
      scale: (scalar, a) => map(a, (entry) => R.mul(scalar, entry)),
      recip: (a) => inverseByUnitPivots(R, a),
      divideByInteger: (a, k) => mapIfCan(a, (row) => mapIfCan(row, (entry) => R.divideByInteger(entry, k))),
      random: (source) => map(M.zero, () => R.random(source)),
      toExpression: (a) => Expression.list(a.map((row) => Expression.list(row.map((entry) => R.toExpression(entry))))),
    }),
    dimension: n,
    fromRows(rows) {
      if (squareSize(rows, M.name) !== n) throw new InvalidError(`${M.name} needs ${n} rows, not ${rows.length}`);
      return rows;
    },
    rows: (a) => a,
    transpose,
    categories: [MatrixRing],
  };
  return rebuildable(has(R, CommutativeRing) ? withDeterminants<C>(R, M) : M, (base) => SquareMatrix(base, n));
}
