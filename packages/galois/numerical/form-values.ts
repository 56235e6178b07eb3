import { difference, type Fixed, ORIGIN, product, rescale, sum } from '../../../domains/complex/fixed-point.ts';
import { listKey } from '../../../foundation/list-key.ts';
import { type FormProduct, formValue, type LinearForm } from '../../groups/linear-forms.ts';
import type { NumberedRoots } from './numbered-roots.ts';

/** Sums of fixed-point numbers need no rounding, and so no precision. */
const EXACT = { zero: ORIGIN, add: sum, sub: difference };

/** The values at the roots of products of one shape, whose factors are numbered in `forms`. Correct to `bits`. */
export function productValues(
  roots: NumberedRoots,
  forms: readonly LinearForm[],
  products: readonly FormProduct[],
  bits: number,
): Fixed[] {
  const { values, working, dropped } = formValues(roots, forms, products[0], bits);
  // A product with differences usually comes with its negative.
  const opposites = products.some(({ negative }) => negative) ? new Map<string, Fixed>() : undefined;
  return products.map(({ negative, factors }) => {
    let value = opposites?.get(listKey(factors));
    if (!value) {
      value = factors.length > 0 ? values[factors[0]] : { re: 1n << working, im: 0n };
      for (let i = 1; i < factors.length; i++) value = product(value, values[factors[i]], working);
      value = rescale(value, dropped);
      opposites?.set(listKey(factors), value);
    }
    return negative ? difference(ORIGIN, value) : value;
  });
}

/** The sum of such products, within two units for each. Horner's rule takes out the factors that they share. */
export function sumOfProducts(
  roots: NumberedRoots,
  forms: readonly LinearForm[],
  products: readonly FormProduct[],
  bits: number,
): Fixed {
  const { values, working, dropped } = formValues(roots, forms, products[0], bits);
  const from = (place: number, terms: readonly FormProduct[]): Fixed => {
    if (place === terms[0].factors.length - 1) {
      return terms.reduce(
        (s, { negative, factors }) => (negative ? difference : sum)(s, values[factors[place]]),
        ORIGIN,
      );
    }
    const byFactor = new Map<number, FormProduct[]>();
    for (const term of terms) {
      const sharing = byFactor.get(term.factors[place]);
      if (sharing) sharing.push(term);
      else byFactor.set(term.factors[place], [term]);
    }
    let value = ORIGIN;
    for (const [k, sharing] of byFactor) value = sum(value, product(values[k], from(place + 1, sharing), working));
    return value;
  };
  return rescale(from(0, products), dropped);
}

/** The values of the forms, with enough guard bits for a product shaped like `sample` to be correct to `bits`. */
function formValues(
  roots: NumberedRoots,
  forms: readonly LinearForm[],
  { factors }: FormProduct,
  bits: number,
): { values: Fixed[]; working: bigint; dropped: bigint } {
  // With B bounding the product of k forms, the errors of the roots and the roundings add up to under 4kB units.
  const logBound = factors.reduce((total, k) => total + roots.logBound + Math.log2(length(forms[k])), 0);
  const guard = Math.ceil(logBound + Math.log2(16 * factors.length + 1));
  const points = roots.at(bits + guard);
  return {
    values: forms.map((form) => formValue(EXACT, form, points)),
    working: BigInt(bits + guard),
    dropped: BigInt(-guard),
  };
}

/** For each of some monomials of one degree, the sum of its variables at the roots. Correct to `bits`. */
export function sumValues(
  roots: NumberedRoots,
  forms: readonly LinearForm[],
  monomials: readonly FormProduct[],
  bits: number,
): Fixed[] {
  const guard = Math.ceil(Math.log2(8 * monomials[0].factors.length));
  const points = roots.at(bits + guard);
  const values = forms.map((form) => formValue(EXACT, form, points));
  const dropped = BigInt(-guard);
  return monomials.map(({ factors }) => rescale(total(values, factors), dropped));
}

/** The last 32 binary places of the real parts. Values with an integer sum have parts that add up to about 0 mod 2^32. */
export function fractionalParts(values: readonly Fixed[]): Int32Array {
  return new Int32Array(values.map(({ re }) => Number(BigInt.asIntN(32, re))));
}

/** The sum of the chosen values. */
export function total(values: readonly Fixed[], chosen: readonly number[]): Fixed {
  let re = 0n;
  let im = 0n;
  for (const i of chosen) {
    re += values[i].re;
    im += values[i].im;
  }
  return { re, im };
}

function length(form: LinearForm): number {
  return form.reduce((count, c) => count + Math.abs(c), 0);
}
