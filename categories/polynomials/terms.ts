import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError } from '../../foundation/errors.ts';
import type { Ring } from '../rings/ring.ts';
import type { Exponents, Term, Terms } from './monomials.ts';

/** The sum of the exponents of a monomial. */
export function totalDegree(exponents: Exponents): number {
  let total = 0;
  for (let i = 0; i < exponents.length; i++) total += exponents[i];
  checkEngineCap(ENGINE_CAPS.exponent, total, 'a total degree');
  return total;
}

/** The degree of a non-zero polynomial in each variable. */
export function partialDegrees(p: Terms<unknown>): number[] {
  const most = p[0].exponents.slice();
  for (let i = 1; i < p.length; i++) {
    const { exponents } = p[i];
    for (let v = 0; v < most.length; v++) if (exponents[v] > most[v]) most[v] = exponents[v];
  }
  return most;
}

/** The exponents of the product of two monomials. */
export function addExponents(a: Exponents, b: Exponents): Exponents {
  return a.map((e, v) => {
    checkEngineCap(ENGINE_CAPS.exponent, e + b[v], 'an exponent');
    return e + b[v];
  });
}

/** The monomial with variable `i` renamed to `images[i]`. Those past the end of `images` stay. */
export function permuteExponents(exponents: Exponents, images: ArrayLike<number>): Exponents {
  const permuted = exponents.map((e, v) => (v < images.length ? 0 : e));
  for (let v = 0; v < images.length; v++) permuted[images[v]] += exponents[v];
  return permuted;
}

/** The value of a sum of terms at a point of any ring `S`, into which `embed` takes the coefficients. */
export function evaluateTerms<C, T>(S: Ring<T>, terms: readonly Term<C>[], embed: (c: C) => T, point: readonly T[]): T {
  const powers = point.map(() => new Map<number, T>());
  const power = (v: number, e: number): T => {
    if (v >= point.length) throw new InvalidError(`the point has no value for the variable at position ${v}`);
    if (!powers[v].has(e)) powers[v].set(e, S.pow(point[v], e));
    return powers[v].get(e)!;
  };
  const monomials = terms.map(({ exponents }) => S.product(exponents.flatMap((e, v) => (e > 0 ? [power(v, e)] : []))));
  const coefficients = terms.map(({ coefficient }) => embed(coefficient));
  return S.dot(coefficients, monomials);
}
