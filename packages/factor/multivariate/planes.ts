// The images of a polynomial in x and one more variable, when the others take values.
import { trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Exponents, Terms } from '../../../categories/polynomials/monomials.ts';
import { partialDegrees } from '../../../categories/polynomials/terms.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { Control } from '../../../foundation/control.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import type { Bivariate } from './bivariate/place-lifting.ts';
import { powersOf, coefficientsOfTerms } from './terms.ts';

/** Images in x and one more variable are dense, so their size is limited like that of an expanded polynomial. */
export function checkPlaneSize(f: Terms<unknown>, x: number, control?: Control): void {
  const degrees = partialDegrees(f);
  const size = degrees[x] * Math.max(...degrees.with(x, 0));
  checkLimit('terms', size, 'the product of the degrees in two variables', control?.limits);
}

/** The terms with a value for y. They keep their exponents, of which only the `kept` ones count and are compared. */
export function specialized<C>(K: Field<C>, f: Terms<C>, y: number, value: C, kept: readonly number[]): Terms<C> {
  const [power, terms] = [powersOf(K, value), [] as { coefficient: C; exponents: Exponents }[]];
  for (const { coefficient, exponents } of f) {
    const product = exponents[y] === 0 ? coefficient : K.mul(coefficient, power(exponents[y]));
    const last = terms.at(-1);
    let same = last ? kept.length : -1;
    while (same > 0 && last!.exponents[kept[same - 1]] === exponents[kept[same - 1]]) same--;
    if (same === 0) last!.coefficient = K.add(last!.coefficient, product);
    else terms.push({ coefficient: product, exponents });
  }
  return terms;
}

/** The images in x and y at the first, second, … power of a point, at which the monomials have the values `valueOf`. */
export function* imagesAtPowers<C>(
  K: Field<C>,
  f: Terms<C>,
  valueOf: (exponents: Exponents) => C,
  x: number,
  y: number,
): Generator<Bivariate<C>, never> {
  const [values, nodes, degrees] = [
    coefficientsOfTerms(f),
    f.map(({ exponents }) => valueOf(exponents)),
    partialDegrees(f),
  ];
  for (;;) {
    const image = Array.from({ length: degrees[x] + 1 }, () => Array<C>(degrees[y] + 1).fill(K.zero));
    for (let i = 0; i < f.length; i++) {
      const { exponents } = f[i];
      const row = image[exponents[x]];
      values[i] = K.mul(values[i], nodes[i]);
      row[exponents[y]] = K.add(row[exponents[y]], values[i]);
    }
    yield image.map((c) => trimmed(K, c));
  }
}
