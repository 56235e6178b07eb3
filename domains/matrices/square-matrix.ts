import { category, joining, type Kind, requiring } from '../../categories/category.ts';
import { denseValue } from '../../categories/polynomials/dense-arithmetic.ts';
import { Algebra } from '../../categories/rings/algebra.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { matrixCharacteristicPolynomial } from './characteristic-polynomial.ts';
import { determinant } from './determinant.ts';
import { type Matrix, matrixProduct, scalarMatrix, squareSize, transpose } from './matrix.ts';

/** The algebra of the square matrices `M` of one size, with entries `C`. */
export interface SquareMatrixCategory<M, C> extends Algebra<M, C> {
  readonly dimension: number;
  fromRows(rows: Matrix<C>): M;
  rows(a: M): Matrix<C>;
  transpose(a: M): M;
  trace(a: M): C;
  determinant(a: M): C;
  /** The coefficients of det(x - a). */
  characteristicPolynomial(a: M): Dense<C>;
  /** The matrix whose product with `a` is the determinant of `a`. */
  adjugate(a: M): M;
}

interface SquareMatrixKind extends Kind {
  readonly structure: SquareMatrixCategory<this['element'], unknown>;
}

/** The witness and laws of square matrices. */
export const SquareMatrixCategory = category<SquareMatrixKind>('SquareMatrixCategory', [Algebra], {
  'a matrix is given by its rows': (M, a) => M.equals(M.fromRows(M.rows(a)), a),
  'transposing reverses products': (M, a, b) =>
    M.equals(M.transpose(M.mul(a, b)), M.mul(M.transpose(b), M.transpose(a))),
  'the trace of a commutator is zero': (M, a, b) => M.base.equals(M.trace(M.mul(a, b)), M.trace(M.mul(b, a))),
  'the determinant is multiplicative': (M, a, b) =>
    M.base.equals(M.determinant(M.mul(a, b)), M.base.mul(M.determinant(a), M.determinant(b))),
  'the adjugate gives the determinant': (M, a) => M.equals(M.mul(a, M.adjugate(a)), M.embed(M.determinant(a))),
  'the Cayley-Hamilton theorem holds': (M, a) => M.isZero(denseValue(M, M.characteristicPolynomial(a).map(M.embed), a)),
});

/** The ring of n by n matrices over a commutative ring. */
export function SquareMatrix<C>(R: CommutativeRing<C>, n: number): SquareMatrixCategory<Matrix<C>, C> {
  requiring(R, CommutativeRing, 'SquareMatrix');
  if (!Number.isInteger(n) || n < 1) throw new InvalidError('the dimension of SquareMatrix must be a positive integer');
  checkEngineCap(ENGINE_CAPS.listLength, n * n, 'the number of entries of a matrix');
  const map = (a: Matrix<C>, f: (entry: C, i: number, j: number) => C): Matrix<C> =>
    a.map((row, i) => row.map((entry, j) => f(entry, i, j)));

  // By Cayley and Hamilton, a times (χ - χ(0))/x at a is -χ(0), which is the determinant up to sign.
  function adjugate(a: Matrix<C>): Matrix<C> {
    const value = denseValue(A, matrixCharacteristicPolynomial(R, a).slice(1).map(A.embed), a);
    return n % 2 === 1 ? value : A.neg(value);
  }

  const A: Algebra<Matrix<C>, C> = Algebra.define<Matrix<C>, C>({
    name: `SquareMatrix(${R.name}, ${n})`,
    base: R,
    zero: scalarMatrix(R, n, R.zero),
    embed: (c) => scalarMatrix(R, n, c),
    equals: (a, b) => a.every((row, i) => row.every((entry, j) => R.equals(entry, b[i][j]))),
    add: (a, b) => map(a, (entry, i, j) => R.add(entry, b[i][j])),
    neg: (a) => map(a, (entry) => R.neg(entry)),
    mul: (a, b) => matrixProduct(R, a, b),
    scale: (scalar, a) => map(a, (entry) => R.mul(scalar, entry)),
    recip(a) {
      const inverse = R.recip(determinant(R, a));
      return inverse === undefined ? undefined : A.scale(inverse, adjugate(a));
    },
    random: (source) => map(A.zero, () => R.random(source)),
    toExpression: (a) => Expression.list(a.map((row) => Expression.list(row.map((entry) => R.toExpression(entry))))),
  });
  return {
    ...A,
    dimension: n,
    fromRows(rows) {
      if (squareSize(rows, A.name) !== n) throw new InvalidError(`${A.name} needs ${n} rows, not ${rows.length}`);
      return rows;
    },
    rows: (a) => a,
    transpose,
    trace: (a) => R.sum(a.map((row, i) => row[i])),
    determinant: (a) => determinant(R, a),
    characteristicPolynomial: (a) => matrixCharacteristicPolynomial(R, a),
    adjugate,
    categories: joining(SquareMatrixCategory, A),
  };
}
