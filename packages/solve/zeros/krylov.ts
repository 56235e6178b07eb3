import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { residueGcd } from '../../../domains/kernels/residue-polynomials.ts';
import { wordInverse, ZmodP } from '../../../domains/modular/zmodp.ts';
import { residuesOf } from '../../../domains/numbers/polynomial-gcd.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { smallPrimeElimination } from '../../groebner/elimination.ts';
import type { Pivots, Row } from '../../groebner/macaulay-matrix.ts';

/** The non-zero entries of a vector. */
export function sparseRow<C>(vector: readonly C[], isZero: (c: C) => boolean): Row<C> {
  const columns = [...vector.keys()].filter((j) => !isZero(vector[j]));
  return { columns, coefficients: columns.map((j) => vector[j]) };
}

/** The images of a rational matrix modulo primes. There is none when the prime divides a denominator. */
export function reductionsOf(matrix: readonly (readonly Rational[])[]): (p: number) => Row<number>[] | undefined {
  const rows = matrix.map((vector) => {
    const { columns, coefficients } = sparseRow(vector, Rational.isZero);
    return { columns, ...Rational.commonDenominator(coefficients) };
  });
  return (p) => {
    const denominators = residuesOf(
      rows.map((row) => row.denominator),
      p,
    );
    if (denominators.includes(0)) return undefined;
    return rows.map(({ columns, numerators }, i) => {
      const inverse = wordInverse(denominators[i], p);
      return { columns, coefficients: residuesOf(numerators, p).map((c) => (c * inverse) % p) };
    });
  };
}

/** The powers of an element t of a finite algebra over F_p. */
export interface Powers {
  /** Monic, constant term first. */
  readonly minimalPolynomial: number[];
  readonly isSquarefree: boolean;
  /** A vector in the span of the powers, as a polynomial in t. */
  express(vector: Row<number>): number[];
}

function times(vector: Row<number>, matrix: readonly Row<number>[], p: number): Row<number> {
  const product = new Float64Array(matrix.length);
  const square = p * p;
  vector.columns.forEach((i, k) => {
    const { columns, coefficients } = matrix[i];
    const factor = vector.coefficients[k];
    for (let j = 0; j < columns.length; j++) {
      const entry = product[columns[j]] + factor * coefficients[j];
      product[columns[j]] = entry - square * +(entry >= square);
    }
  });
  return sparseRow(
    Array.from(product, (c) => c % p),
    (c) => c === 0,
  );
}

/** Krylov's method. The matrix multiplies by t, on a basis whose first element is 1. */
export function powersOf(matrix: readonly Row<number>[], p: number): Powers {
  const size = matrix.length;
  const eliminate = smallPrimeElimination(p);
  // Past `size`, a row records which combination of the powers it is.
  const pivots: Pivots<number> = new Array(2 * size + 1).fill(undefined);
  const reduce = ({ columns, coefficients }: Row<number>, mark: number): Row<number> =>
    eliminate({ columns: [...columns, size + mark], coefficients: [...coefficients, 1] }, pivots, 0);
  function relation({ columns, coefficients }: Row<number>): number[] {
    const inverse = wordInverse(coefficients.at(-1)!, p);
    const polynomial = new Array<number>(columns.at(-1)! - size + 1).fill(0);
    columns.forEach((column, k) => (polynomial[column - size] = (coefficients[k] * inverse) % p));
    return polynomial;
  }

  let power: Row<number> = { columns: [0], coefficients: [1] };
  let row = reduce(power, 0);
  for (let degree = 1; row.columns[0] < size; degree++) {
    pivots[row.columns[0]] = row;
    power = times(power, matrix, p);
    row = reduce(power, degree);
  }
  const minimalPolynomial = relation(row);
  return {
    minimalPolynomial,
    isSquarefree: residueGcd(minimalPolynomial, denseDerivative(ZmodP(p), minimalPolynomial), p).length === 1,
    express: (vector) =>
      relation(reduce(vector, size))
        .slice(0, -1)
        .map((c) => (p - c) % p),
  };
}
