// Recombination by linear algebra (Belabas, van Hoeij, Klüners and Steel 2009; Lecerf 2010). The map g ↦ x·f·g'/g turns
// products into sums, and a true factor's image has low degree in t. So the vectors of zeros and ones that pick out
// the true factors solve a linear system, and span its solutions once the precision passes 2·deg_x·deg_t.
import { has } from '../../../../categories/category.ts';
import { denseDerivative, denseProduct } from '../../../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient } from '../../../../categories/polynomials/dense-division.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { FiniteFieldCategory } from '../../../../categories/rings/finite-field.ts';
import { randomElement } from '../../../../domains/extensions/residue-fields.ts';
import { newtonPolygon } from '../../../../domains/numbers/newton-polygon.ts';
import { groupedBy } from '../../../../foundation/grouping.ts';
import type { Random } from '../../../../foundation/random.ts';
import { nullSpace } from '../../../linear/linear-systems.ts';
import { reducedModulo } from '../../lifting/tree-lifting.ts';
import type { Bivariate, PlaceLifting } from './place-lifting.ts';

/** Equations are folded into this many more than twice the unknowns, which rarely loses rank even over F_2. */
const SPARE_EQUATIONS = 16;
/** The leading coefficients are the cheapest: so many are tried first, and then so many times more. */
const FIRST_COEFFICIENTS = 8;
const COEFFICIENT_GROWTH = 4;
/** Covers the rounding of a slope, and is below the distance from any fraction on the polygon to an integer. */
const ROUNDING = 1e-6;

/**
 * Entry j bounds the degree in t of lc(f) times any product of deg f - j roots of f. So it bounds coefficient j of
 * x·f·g'/g, and coefficient j + deg g - deg f of a factor g that is scaled to the leading coefficient of f.
 */
export function degreeBounds<C>(f: Bivariate<C>): number[] {
  const polygon = newtonPolygon(f.map((c) => (c.length > 0 ? c.length - 1 : -Infinity)));
  return polygon.map((height) => Math.max(Math.floor(height + ROUNDING), -1));
}

const randomScale = <C>(K: Field<C>, random: Random): C =>
  has(K, FiniteFieldCategory) ? randomElement(K, random) : K.fromInteger(BigInt(random.below(2 ** 16)));

/** The equations from the coefficients of x·f·g'/g from `first` up, with a column for each factor g. */
function equations<C>(
  K: Field<C>,
  f: Bivariate<C>,
  { factors, power, precision }: PlaceLifting<C>,
  first: number,
  random: Random,
): C[][] {
  const R = power.ring;
  const top = reducedModulo(power, f.slice(first));
  const images = factors.map((g) => denseQuotient(R, [R.zero, ...denseProduct(R, top, denseDerivative(R, g))], g));
  const [rows, most] = [[] as C[][], 2 * factors.length + SPARE_EQUATIONS];
  degreeBounds(f)
    .slice(first)
    .forEach((bound, j) => {
      for (let k = bound + 1; k < precision; k++) {
        const row = images.map((image) => image[j]?.[k] ?? K.zero);
        if (row.every(K.isZero)) continue;
        if (rows.length < most) {
          rows.push(row);
          continue;
        }
        const [sum, scale] = [rows[random.below(most)], randomScale(K, random)];
        for (let i = 0; i < row.length; i++) sum[i] = K.add(sum[i], K.mul(scale, row[i]));
      }
    });
  return rows;
}

/**
 * Merges lifted factors of the separable `f` that are proven to divide the same irreducible factor: those at which
 * every solution has equal entries.
 */
export function recombine<C>(K: Field<C>, f: Bivariate<C>, lifting: PlaceLifting<C>, random: Random): void {
  const lowest = Math.max(1, degreeBounds(f).findLastIndex((bound) => bound + 1 >= lifting.precision) + 1);
  for (let count = FIRST_COEFFICIENTS, first = f.length; first > lowest; count *= COEFFICIENT_GROWTH) {
    first = Math.max(lowest, f.length - count);
    const rows = equations(K, f, lifting, first, random);
    if (rows.length === 0) continue;
    const solutions = nullSpace(K, rows);
    const { factors } = lifting;
    const firstAlike = (i: number): number => factors.findIndex((_, j) => solutions.every((s) => K.equals(s[i], s[j])));
    const groups = groupedBy(factors.keys(), firstAlike);
    if (groups.size < factors.length)
      lifting.regroup([...groups.values()].map((group) => group.map((i) => factors[i])));
    // Solutions that are a partition are most likely the answer. If not, a higher precision will tell.
    if (groups.size === solutions.length && groups.size < rows[0].length) return;
  }
}
