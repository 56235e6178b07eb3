// Sparse Hensel lifting (Zippel 1981; Chen and Monagan 2020, 2023). The variables come back one at a time. Nearly always a
// divisor has, in the earlier ones, just the monomials that it had before. So its coefficients solve Vandermonde
// systems, whose right sides are bivariate liftings at the powers of one point. Sparse divisors need few of those.
import { denseRemainder } from '../../../categories/polynomials/dense-division.ts';
import { exchangeVariables } from '../../../categories/polynomials/kronecker.ts';
import type { Exponents, Term, Terms } from '../../../categories/polynomials/monomials.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { groupedBy } from '../../../foundation/grouping.ts';
import { solveTransposedVandermonde } from '../../linear/vandermonde.ts';
import { liftDivisors } from './bivariate/divisor-lifting.ts';
import type { Bivariate } from './bivariate/place-lifting.ts';
import { type Image, Unlucky } from './images/search.ts';
import { checkPlaneSize, imagesAtPowers, specialized } from './planes.ts';
import { fromDense, monomialValues, sorted, univariateImage, variablesIn } from './terms.ts';

/** Points that are drawn, at most, to find one that tells the monomials apart. */
const DRAWS = 8;

/** The terms of a divisor with one power of x, and the values of their monomials at the point. */
interface Row<C> {
  readonly degree: number;
  readonly terms: Terms<C>;
  readonly nodes: C[];
}

function rowsOf<C>(g: Terms<C>, x: number, valueOf: (exponents: Exponents) => C): Row<C>[] {
  return [...groupedBy(g, ({ exponents }) => exponents[x])].map(([degree, terms]) => ({
    degree,
    terms,
    nodes: terms.map(({ exponents }) => valueOf(exponents)),
  }));
}

function areDistinct<C>(K: Field<C>, nodes: readonly C[]): boolean {
  if (typeof K.one !== 'object') return new Set(nodes).size === nodes.length;
  return nodes.every((a, i) => nodes.findIndex((b) => K.equals(a, b)) === i);
}

/** What one step knows: the main variable, those that are back, and the next with the value that it had. */
interface Step<C> {
  readonly x: number;
  readonly earlier: readonly number[];
  readonly y: number;
  readonly value: C;
}

/** The divisors of `f` in one more variable. */
function withVariable<C>(
  { field: K, draw }: Image<never, C>,
  f: Terms<C>,
  divisors: readonly Terms<C>[],
  { x, earlier, y, value }: Step<C>,
  control?: Control,
): Terms<C>[] {
  for (let draws = 0; draws < DRAWS; draws++) {
    const valueOf = monomialValues(K, f[0].exponents.map(draw), earlier);
    const rows = divisors.map((g) => rowsOf(g, x, valueOf));
    if (!rows.flat().every(({ nodes }) => areDistinct(K, nodes))) continue;

    const [whole, ...parts] = [f, ...divisors].map((g) => imagesAtPowers(K, g, valueOf, x, y));
    const count = rows.flat().reduce((most, { nodes }) => Math.max(most, nodes.length), 0);
    const lifted: Bivariate<C>[][] = [];
    for (let precision: number | undefined; lifted.length < count;) {
      checkpoint(control, 'sparse interpolation', lifted.length, count);
      const values = parts.map((part) => part.next().value.map((c) => c[0] ?? K.zero));
      if (values.some((u) => K.isZero(u.at(-1)!))) throw new Unlucky();
      const image = liftDivisors(K, whole.next().value, value, values, precision, control);
      lifted.push(image.divisors);
      precision ??= image.precision;
    }
    return rows.map((own, i) =>
      own.flatMap((row) =>
        interpolated(
          K,
          row,
          lifted.map((all) => all[i][row.degree]),
          y,
        ),
      ),
    );
  }
  throw new Unlucky();
}

/** The terms of a row in y too, from its polynomials in y at the powers of the point. */
function interpolated<C>(K: Field<C>, { terms, nodes }: Row<C>, images: readonly Dense<C>[], y: number): Term<C>[] {
  const sums = exchangeVariables(K, images.slice(0, nodes.length));
  return solveTransposedVandermonde(K, nodes, sums).flatMap((coefficients, i) =>
    coefficients.flatMap((coefficient, e) =>
      K.isZero(coefficient) ? [] : [{ coefficient, exponents: terms[i].exponents.with(y, e) }],
    ),
  );
}

/**
 * The likely divisors of `f`, primitive in x, that have these values at the point. The values are coprime to each other
 * and to what they leave of f. The terms of `f` may repeat a monomial, but the leading coefficient in x must not cancel.
 */
export function liftSparsely<C>(
  image: Image<never, C>,
  f: Terms<C>,
  x: number,
  point: readonly C[],
  values: readonly Dense<C>[],
  control?: Control,
): Terms<C>[] {
  checkPlaneSize(f, x, control);
  const [K, others] = [image.field, variablesIn(f).filter((v) => v !== x)];
  const stages = [f];
  for (let j = others.length - 1; j > 0; j--) {
    stages.unshift(specialized(K, stages[0], others[j], point[others[j]], [x, ...others.slice(0, j)]));
  }
  const divisors = others.reduce(
    (known, y, j) =>
      withVariable(image, stages[j], known, { x, earlier: others.slice(0, j), y, value: point[y] }, control),
    values.map((u) => fromDense(K, u, x, point.length)),
  );
  // A missed monomial shows at another point, long before a division would tell.
  const check = point.map(image.draw);
  const whole = univariateImage(K, f, x, check);
  for (const u of divisors.map((g) => univariateImage(K, g, x, check))) {
    if (u.length === 0 || denseRemainder(K, whole, u).length > 0) throw new Unlucky();
  }
  return divisors.map(sorted);
}
