// Belabas's relative van Hoeij method (2004). At a prime of degree one, f lifts as a polynomial over Z does. For a true
// factor g the coefficients of f·g'/g are small algebraic integers, so each of their coordinates on a reduced basis of
// the power of the prime is near an integer: that is a column for the knapsack.
import { balancedFold } from '../../../categories/basic/iteration.ts';
import { denseProduct, mapIfCan } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision } from '../../../categories/polynomials/dense-division.ts';
import { densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { DIGIT_BITS } from '../../../domains/modular/digits.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import type { DegreeOnePrime } from '../../fields/degree-one-prime.ts';
import type { IdealLattice } from '../../fields/ideal-lattice.ts';
import { liftedAtLeast } from '../lifting/hensel-lift.ts';
import {
  degreesOf,
  liftedProduct,
  type Lifting,
  mergedLifting,
  PRECISION_GROWTH,
  unlifted,
} from '../lifting/lifting.ts';
import { factorOverFiniteField } from '../modular/factor-modular.ts';
import { type FactorBounds, factorBounds } from '../recombination/bounds.ts';
import { allCombinations, classesOf, type Rows, usableBits, withColumn } from '../recombination/knapsack-lattice.ts';
import { type Columns, withNextColumn } from '../recombination/logarithmic-derivative.ts';
import type { OverNumberField } from './reductions.ts';

/** The first capacity, in bits past the bound for the first two columns. A wrong choice costs only time. */
const EXTRA_BITS = 28;
/** A residue is taken for an algebraic integer only if that is so many bits below the capacity. */
const DOUBT_BITS = 6;
/** Classes that span the lattice are tried as factors once so many columns in a row have told nothing. */
const IDLE_COLUMNS = 2;

/** The image of f and its factors modulo a power of the prime, with that power as a lattice. */
interface Approximation {
  readonly image: Dense<bigint>;
  readonly lifting: Lifting;
  readonly lattice: IdealLattice;
}

function modularFactors(P: DegreeOnePrime, f: OverNumberField, control?: Control): Lifting {
  const image = f.map((c) => Number(P.image(c, 1)));
  const residues = factorOverFiniteField(ZmodP(P.prime), image, control).factors.map(({ factor }) => factor);
  return unlifted(P.prime, residues, f.length - 1, true);
}

/** Feeds the knapsack what this precision can tell. It stops early when the classes seem final, unless `thorough`. */
function sifted(
  rows: Rows,
  { image, lifting, lattice }: Approximation,
  bounds: FactorBounds,
  thorough: boolean,
  control?: Control,
): Rows {
  const [r, { modulus }] = [lifting.factors.length, lifting];
  let columns: Columns = withNextColumn(image, lifting, []);
  for (let j = 1, idle = 0; j < image.length - 1 && rows.length > 1; j++) {
    if (idle >= IDLE_COLUMNS && !thorough && classesOf(rows, r).length === rows.length) break;
    const bitsOf = (capacity: number): number | undefined =>
      usableBits(rows, r, capacity - bounds.logarithmicDerivative(j));
    if (!bitsOf(lattice.capacity)) break;
    columns = withNextColumn(image, lifting, columns);
    idle++;
    for (const [k, multiplier] of lattice.multipliers.entries()) {
      const [before, bits] = [rows, bitsOf(lattice.capacities[k])];
      const coordinates = columns[j].map((c) => (c * multiplier) % modulus);
      if (bits) rows = withColumn(rows, coordinates, modulus, bits, control);
      if (rows !== before) idle = 0;
      if (rows.length === 1 || (rows === before && !thorough)) break;
    }
  }
  return rows;
}

/** The true factors, if all the classes are such. That of the greatest degree comes by a division, which proves them. */
function trueFactors(
  P: DegreeOnePrime,
  f: OverNumberField,
  { image, lifting, lattice }: Approximation,
  classes: readonly number[][],
  control?: Control,
): OverNumberField[] | undefined {
  const K = P.order.field;
  const factors = mapIfCan(classes.slice(0, -1), (members) => {
    checkpoint(control, 'recombination');
    const residues = liftedProduct(lifting, members).slice(0, -1);
    return mapIfCan(residues, (c) => P.recognize(c * image.at(-1)!, lifting.exponent, lattice.capacity - DOUBT_BITS));
  });
  if (!factors) return undefined;
  const inverse = K.inverse(f.at(-1)!);
  const monic = factors.map((tail) => [...tail.map((c) => K.mul(c, inverse)), K.one]);
  const product = balancedFold<OverNumberField>((a, b) => denseProduct(K, a, b), [K.one], monic);
  const { quotient, remainder } = denseDivision(K, f, product);
  return remainder.length === 0 ? [...monic, quotient.map((c) => K.mul(c, inverse))] : undefined;
}

/**
 * The monic irreducible factors of a polynomial whose coefficients are algebraic integers. Modulo the prime, which
 * divides no denominator, it must keep its degree and be square-free.
 */
export function liftAndRecombine(P: DegreeOnePrime, f: OverNumberField, control?: Control): OverNumberField[] {
  const bounds = factorBounds(f.map((c) => P.logSize(c)));
  let lifting = modularFactors(P, f, control);
  let rows = allCombinations(lifting.factors.length);
  let capacity = bounds.logarithmicDerivative(Math.min(2, f.length - 2)) + EXTRA_BITS + rows.length / P.order.degree;
  for (let thorough = false; ; capacity *= PRECISION_GROWTH) {
    const exponent = P.likelyPrecision(capacity);
    checkLimit('numberBits', exponent * Math.log2(P.prime), 'the length of the modulus', control?.limits);
    // Lifting may pass the exponent by a word.
    const image = f.map((c) => P.image(c, exponent + DIGIT_BITS));
    lifting = liftedAtLeast(image, lifting, exponent, control);
    const approximation = { image, lifting, lattice: P.lattice(lifting.exponent, control) };
    rows = sifted(rows, approximation, bounds, thorough, control);
    // The vectors of the true factors are independent, and all lie in the lattice.
    if (rows.length === 1) return [densePrimitivePart(P.order.field, f)];

    const degrees = degreesOf(lifting);
    const degreeOf = (members: readonly number[]): number => members.reduce((sum, i) => sum + degrees[i], 0);
    const classes = classesOf(rows, degrees.length).sort((a, b) => degreeOf(a) - degreeOf(b));
    if (classes.length > rows.length) continue;
    // Each true factor is a union of classes, so a class that gives a factor gives an irreducible one.
    const found = trueFactors(P, f, approximation, classes, control);
    if (found) return found;
    const likely = bounds.likely(degreeOf(classes.at(-2)!)) + EXTRA_BITS;
    [thorough, capacity] = [capacity > likely, Math.max(capacity, likely / PRECISION_GROWTH)];
    if (classes.length === degrees.length) continue;
    [lifting, rows] = [mergedLifting(lifting, classes), allCombinations(classes.length)];
  }
}
