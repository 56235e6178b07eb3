import { isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { residuesOf } from '../../../domains/numbers/word-arithmetic.ts';
import { RowSpace } from '../../linear/echelon-form.ts';
import { residueQuotients } from '../../linear/elimination.ts';
import { residueEntries } from '../../linear/entries.ts';
import { type Row, sparseRow } from '../../linear/rows.ts';

/** The images of a rational matrix modulo primes. There is none when the prime divides a denominator. */
export function reductionsOf(matrix: readonly (readonly Rational[])[]): (p: number) => Row<number>[] | undefined {
  const rows = matrix.map((vector) => {
    const { columns, coefficients } = sparseRow(vector, Rational.isZero);
    return { columns, ...Rational.commonDenominator(coefficients) };
  });
  const exact = rows.map((row) => row.denominator);
  return (p) => {
    const denominators = residuesOf(exact, p);
    if (denominators.includes(0)) return undefined;
    return rows.map(({ columns, numerators }, i) => ({
      columns,
      coefficients: residueQuotients(residuesOf(numerators, p), denominators[i], p),
    }));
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
  const residues = product.map((c) => c % p);
  return sparseRow(residues, (c) => c === 0);
}

/** Krylov's method. The matrix multiplies by t, on a basis whose first element is 1. */
export function krylovPowers(matrix: readonly Row<number>[], p: number): Powers {
  const K = ZmodP(p);
  const powers = new RowSpace(K, residueEntries(p), matrix.length);
  let power: Row<number> = { columns: [0], coefficients: [1] };
  let weights = powers.insert(power);
  while (!weights) {
    power = times(power, matrix, p);
    weights = powers.insert(power);
  }
  const minimalPolynomial = [...weights.map((c) => K.neg(c)), 1];
  return {
    minimalPolynomial,
    isSquarefree: isSquareFree(K, minimalPolynomial),
    express: (vector) => powers.express(vector)!,
  };
}
