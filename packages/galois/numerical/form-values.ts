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

function length(form: LinearForm): number {
  return form.reduce((count, c) => count + Math.abs(c), 0);
}
