import type { FormProduct, LinearForm } from '../../groups/linear-forms.ts';
import { difference, product, rescale, sum, type Fixed } from '../../complex-roots/fixed-point.ts';
import type { NumberedRoots } from './numbered-roots.ts';

const ZERO: Fixed = { re: 0n, im: 0n };

/** The values at the roots of products of one shape, whose factors are numbered in `forms`. Correct to `bits`. */
export function productValues(
  roots: NumberedRoots,
  forms: readonly LinearForm[],
  products: readonly FormProduct[],
  bits: number,
): Fixed[] {
  // With B bounding the product of k forms, the errors of the roots and the roundings add up to under 4kB units.
  const { factors: shape } = products[0];
  const logBound = shape.reduce((total, k) => total + roots.logBound + Math.log2(length(forms[k])), 0);
  const guard = Math.ceil(logBound + Math.log2(16 * shape.length + 1));
  const [working, dropped] = [BigInt(bits + guard), BigInt(-guard)];
  const points = roots.at(bits + guard);
  const values: (Fixed | undefined)[] = forms.map(() => undefined);
  const valueOf = (k: number): Fixed => (values[k] ??= formValue(forms[k], points));
  const known = new Map<string, Fixed>();
  return products.map(({ negative, factors }) => {
    // A long product usually comes with its negative.
    const key = factors.length > 3 ? factors.join() : '';
    let value = known.get(key);
    if (!value) {
      value = factors.length > 0 ? valueOf(factors[0]) : { re: 1n << working, im: 0n };
      for (let i = 1; i < factors.length; i++) value = product(value, valueOf(factors[i]), working);
      value = rescale(value, dropped);
      if (key) known.set(key, value);
    }
    return negative ? difference(ZERO, value) : value;
  });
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
  const values = forms.map((form) => formValue(form, points));
  const dropped = BigInt(-guard);
  return monomials.map(({ factors }) => rescale(total(values, factors), dropped));
}

/** The sum of the chosen values. */
export function total(values: readonly Fixed[], chosen: readonly number[]): Fixed {
  let [re, im] = [0n, 0n];
  for (const i of chosen) {
    re += values[i].re;
    im += values[i].im;
  }
  return { re, im };
}

function formValue(form: LinearForm, points: readonly Fixed[]): Fixed {
  let value = ZERO;
  for (let i = 0; i < form.length; i++) {
    if (form[i] > 0) value = value === ZERO ? points[i] : sum(value, points[i]);
    else if (form[i] < 0) value = difference(value, points[i]);
  }
  return value;
}

function length(form: LinearForm): number {
  return form.reduce((count, c) => count + Math.abs(c), 0);
}
