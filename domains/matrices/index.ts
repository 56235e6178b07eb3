export { matrixCharacteristicPolynomial } from './characteristic-polynomial.ts';
export { determinant } from './determinant.ts';
export { type Matrix, matrixProduct, matrixTimesVector, transpose } from './matrix.ts';
export { MatrixRing, SquareMatrix, SquareMatrixCategory } from './square-matrix.ts';
