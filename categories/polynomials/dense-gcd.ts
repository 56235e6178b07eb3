import { has } from '../category.ts';
import type { Dense } from '../rings/capabilities.ts';
import { Field } from '../rings/field.ts';
import type { GcdDomain } from '../rings/gcd-domain.ts';
import { denseDerivative } from './dense-arithmetic.ts';
import { denseDivision, denseExquo, densePseudoRemainder } from './dense-division.ts';

/** The gcd of the coefficients, with the unit that leaves the leading coefficient of the primitive part normal. */
export function denseContent<C>(R: GcdDomain<C>, a: Dense<C>): C {
  if (a.length === 0) return R.zero;
  let content = R.zero;
  for (let i = a.length - 1; i >= 0 && !R.isOne(content); i--) content = R.gcd(content, a[i]);
  return R.mul(content, R.unitPart(R.div(a.at(-1)!, content)));
}

export function densePrimitivePart<C>(R: GcdDomain<C>, a: Dense<C>): Dense<C> {
  const content = denseContent(R, a);
  if (a.length === 0 || R.isOne(content)) return a;
  const inverse = R.recip(content);
  return a.map((c) => (inverse === undefined ? R.div(c, content) : R.mul(c, inverse)));
}

/** The last non-zero subresultant of `a` and `b` (Collins; Brown and Traub), a multiple of their gcd by a constant. */
function lastSubresultant<C>(R: GcdDomain<C>, a: Dense<C>, b: Dense<C>): Dense<C> {
  let [g, h] = [R.one, R.one];
  while (b.length > 1) {
    const gap = a.length - b.length;
    const divisor = R.mul(g, R.pow(h, gap));
    [a, b] = [b, densePseudoRemainder(R, a, b).map((c) => R.div(c, divisor))];
    g = a.at(-1)!;
    if (gap > 0) h = R.div(R.pow(g, gap), R.pow(h, gap - 1));
  }
  return b.length === 0 ? a : b;
}

/** The gcd, with a leading coefficient in normal form. */
export function denseGcd<C>(R: GcdDomain<C>, a: Dense<C>, b: Dense<C>): Dense<C> {
  if (a.length < b.length) [a, b] = [b, a];
  if (b.length === 0) return a.map((c) => R.div(c, R.unitPart(a.at(-1)!)));
  const bulk = R.polynomialGcd?.(a, b);
  if (bulk) return bulk;
  if (has(R, Field)) {
    while (b.length > 0) [a, b] = [b, densePrimitivePart(R, denseDivision(R, a, b).remainder)];
    return densePrimitivePart(R, a);
  }
  const content = R.gcd(denseContent(R, a), denseContent(R, b));
  const last = lastSubresultant(R, densePrimitivePart(R, a), densePrimitivePart(R, b));
  const gcd = densePrimitivePart(R, last).map((c) => R.mul(content, c));
  return denseGcd(R, gcd, []);
}

/** Whether a non-zero polynomial has no repeated root. */
export function isSquareFree<C>(R: GcdDomain<C>, a: Dense<C>): boolean {
  return denseGcd(R, a, denseDerivative(R, a)).length === 1;
}

/** In characteristic zero, the primitive polynomial with the same roots, each once. */
export function squareFreePart<C>(R: GcdDomain<C>, a: Dense<C>): Dense<C> {
  return densePrimitivePart(R, denseExquo(R, a, denseGcd(R, a, denseDerivative(R, a)))!);
}
