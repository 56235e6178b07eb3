import { densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { abs, symmetricMod } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { trialQuotient } from '../../../domains/numbers/polynomial-gcd.ts';
import { heightBits } from '../../../domains/numbers/polynomial-product.ts';
import { liftedProduct, type Lifting, precisionOf } from '../lifting/lifting.ts';
import { boundsOf } from './bounds.ts';
import { type Columns, withNextColumn } from './logarithmic-derivative.ts';
import type { Pattern } from './patterns.ts';

/** How many coefficients of the logarithmic derivative are tested before a product is formed. */
export const TESTED_COLUMNS = 2;
/** How many are tested once a wrong pattern has passed those. */
const MOST_COLUMNS = 32;

/** What a pattern turns out to be at the present precision. */
export type PatternStatus = 'refuted' | 'open' | { readonly factor: Dense<bigint>; readonly cofactor: Dense<bigint> };

/** Judges whether a divisor `rest` of f splits into the products of two lists of modular factors, the smaller first. */
export function judge(
  f: Dense<bigint>,
  lifting: Lifting,
): (rest: Dense<bigint>, small: Pattern, large: () => Pattern) => PatternStatus {
  const { factors, modulus } = lifting;
  const bounds = boundsOf(f);
  const bits = precisionOf(lifting) - 1;
  let columns: Columns = [];
  const limits: bigint[] = [];

  function testUpTo(last: number): void {
    for (let j = columns.length; j <= last && j < f.length - 1 && bounds.logarithmicDerivative(j) < bits; j++) {
      columns = withNextColumn(f, lifting, columns);
      limits.push(1n << BigInt(Math.ceil(bounds.logarithmicDerivative(j))));
    }
  }

  const sumOf = (column: readonly bigint[], members: Pattern): bigint =>
    members.reduce((sum, i) => sum + column[i], 0n);
  const hasSmallTraces = (members: Pattern): boolean =>
    columns.every((column, j) => abs(symmetricMod(sumOf(column, members), modulus)) <= limits[j]);

  /** Whether the value of the product at some point, times `leading`, divides that of the polynomial. */
  function mayDivide(whole: bigint, valueOf: (i: number) => bigint, leading: bigint, members: Pattern): boolean {
    const product = members.reduce((value, i) => (value * valueOf(i)) % modulus, leading);
    const value = symmetricMod(product, modulus);
    return whole === 0n || (value !== 0n && (leading * whole) % value === 0n);
  }

  function divide(rest: Dense<bigint>, members: Pattern, degree: number): PatternStatus | undefined {
    const leading = rest.at(-1)!;
    if (!mayDivide(rest[0], (i) => factors[i][0], leading, members)) return undefined;
    if (!mayDivide(Integer.sum(rest), (i) => Integer.sum(factors[i]), leading, members)) return undefined;
    const scaled = liftedProduct(lifting, members).map((c) => symmetricMod(c * leading, modulus));
    if (scaled[degree] !== leading || heightBits(scaled) > bounds.allFactors(degree) + 1) return undefined;
    const factor = densePrimitivePart(Integer, scaled);
    const cofactor = trialQuotient(Integer, rest, factor);
    return cofactor && { factor, cofactor };
  }

  testUpTo(TESTED_COLUMNS);
  return (rest, small, large) => {
    if (!hasSmallTraces(small)) return 'refuted';
    const degree = small.reduce((sum, i) => sum + factors[i].length - 1, 0);
    const status = divide(rest, small, degree);
    if (status) return status;
    // A wrong pattern that passes the first columns is a sign of symmetry, which later ones break.
    testUpTo(MOST_COLUMNS);
    if (bits > bounds.allFactors(degree) || !hasSmallTraces(small)) return 'refuted';
    if (bits <= bounds.singleFactor) return 'open';
    const other = divide(rest, large(), rest.length - 1 - degree);
    return typeof other === 'object' ? { factor: other.cofactor, cofactor: other.factor } : 'refuted';
  };
}
