// A power of a prime ideal of degree one, as a lattice in Z[a] (Lenstra, 1983; Belabas, 2004). An algebraic integer c
// stands as m'(a)·c. When c is small, its coordinates on a reduced basis are small fractions, and its residue gives them.
import { trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { type Matrix, matrixTimesVector, scalarMatrix, transpose } from '../../domains/matrices/matrix.ts';
import { bitLength, mod } from '../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../domains/numbers/magnitude.ts';
import { heightBits } from '../../domains/numbers/polynomial-product.ts';
import type { Control } from '../../foundation/control.ts';
import { LimitError } from '../../foundation/errors.ts';
import { congruenceLattice } from '../lattice/congruence.ts';
import { type Coordinates, coordinatesOn } from '../lattice/coordinates.ts';
import { integralLll } from '../lattice/integral-lll.ts';
import { type EquationOrder, LOG_MARGIN } from './equation-order.ts';

/** In fields of higher degree, doubles no longer reduce the lattice. */
export const MOST_LATTICE_DEGREE = 128;
/** Binary places of a coordinate beyond those that the basis needs. */
const GUARD_BITS = 48;

/** Z/modulus as a quotient of Z[a]. */
export interface Quotient {
  readonly modulus: bigint;
  /** The images of 1, a, …, a^(d-1). */
  readonly powers: readonly bigint[];
}

/**
 * The bits by which log2(modulus)/d exceeds the capacity of any LLL-reduced basis, at most. The norm of a vector of the
 * ideal is at least the modulus, which bounds its length from below; LLL and the passage to the dual cost a bit a row.
 */
export function capacityLoss({ degree: d, logCoefficients, logRoot }: EquationOrder): number {
  return Math.max(...logCoefficients.map((height, i) => height + i * logRoot)) + d + 2 * Math.log2(d) + 2;
}

/** The same for a typical basis, whose rows are as long as its volume says. */
export function likelyLoss({ degree: d, logCoefficients }: EquationOrder): number {
  return logCoefficients.reduce((sum, height) => sum + height) / d + d / 8 + Math.log2(d);
}

/** The kernel of a map from Z[a] onto Z/modulus. */
export class IdealLattice {
  readonly modulus: bigint;
  /** For each row, the coordinate of an algebraic integer c is at most 2^-capacity times the greatest conjugate of c. */
  readonly capacities: readonly number[];
  /** The least of them. */
  readonly capacity: number;
  /** Coordinate j of the integer with residue r is r·multipliers[j]/modulus, modulo 1. */
  readonly multipliers: readonly bigint[];
  readonly #basis: Matrix<bigint>;
  readonly #columns: Matrix<bigint>;
  /** The multipliers over the modulus, with enough binary places to leave `#places` right in a product. */
  readonly #fractions: readonly bigint[];
  readonly #places: number;
  readonly #modulusBits: number;

  /** It starts from the lattice of a divisor of the modulus, if it is given one. */
  constructor(order: EquationOrder, { modulus, powers }: Quotient, coarser?: IdealLattice, control?: Control) {
    if (order.degree > MOST_LATTICE_DEGREE) {
      throw new LimitError(`ideals are reduced in fields of degree up to ${MOST_LATTICE_DEGREE}, not ${order.degree}`);
    }
    // The weights make the bounds on all the coefficients equal.
    const top = Math.max(...order.logCoefficients);
    const weights = order.logCoefficients.map((height) => BigInt(top - height));
    const weighted = (rows: Matrix<bigint>, sign: bigint): Matrix<bigint> =>
      rows.map((row) => row.map((c, i) => c << (sign * weights[i])));
    const [start, known] = coarser ? [coarser.#basis, coarser.modulus] : [scalarMatrix(Integer, order.degree, 1n), 1n];
    const values = matrixTimesVector(Integer, start, powers).map((value) => mod(value, modulus) / known);
    let rows = congruenceLattice(weighted(start, 1n), values, modulus / known, control);

    const capacitiesOf = ({ logBounds }: Coordinates): number[] => logBounds.map((bound) => -bound - top - LOG_MARGIN);
    const promised = log2Magnitude(modulus) / order.degree - capacityLoss(order);
    let coordinates = coordinatesOn(rows);
    if (!coordinates || Math.min(...capacitiesOf(coordinates)) < promised) {
      rows = integralLll(rows, control).rows;
      coordinates = coordinatesOn(rows);
    }
    if (!coordinates) throw new LimitError(`a lattice of dimension ${order.degree} outgrows double precision`);

    const different = Integer.dot(order.different, powers) % modulus;
    this.modulus = modulus;
    this.capacities = capacitiesOf(coordinates);
    this.capacity = Math.min(...this.capacities);
    this.multipliers = coordinates
      .of(weights.map((weight, i) => (i === 0 ? modulus << weight : 0n)))
      .map((c) => mod(c * different, modulus));
    this.#basis = weighted(rows, -1n);
    this.#columns = transpose(this.#basis);
    this.#places = Math.max(...this.#basis.map(heightBits)) + GUARD_BITS;
    this.#modulusBits = bitLength(modulus);
    this.#fractions = this.multipliers.map((c) => (c << BigInt(this.#places + this.#modulusBits)) / modulus);
  }

  /** Coordinate j of a residue below the modulus in size, within 2 units. At least 48 binary places are to be had. */
  coordinate(residue: bigint, j: number, places: number = this.#places): bigint {
    const scaled = (residue * (this.#fractions[j] >> BigInt(this.#places - places))) >> BigInt(this.#modulusBits);
    return BigInt.asIntN(places, scaled);
  }

  /**
   * m'(a)·c, for the algebraic integer c with this residue and no conjugate above 2^logSize, if `logSize` is at most the
   * capacity less 2. Whatever `logSize` is, an answer has this residue.
   */
  numerator(residue: bigint, logSize: number): Dense<bigint> | undefined {
    const coordinates: bigint[] = [];
    for (const [j, capacity] of this.capacities.entries()) {
      const coordinate = this.coordinate(residue, j);
      if (log2Magnitude(coordinate) > Math.max(1, logSize - capacity + this.#places) + 1) return undefined;
      coordinates.push(coordinate);
    }
    const sums = matrixTimesVector(Integer, this.#columns, coordinates);
    return trimmed(
      Integer,
      sums.map((sum) => ((sum >> BigInt(this.#places - 1)) + 1n) >> 1n),
    );
  }
}
